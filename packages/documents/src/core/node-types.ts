// Builders of node types. Each type follows a `$ref` that stands in for it.
import { entries, isObject, items, type Members, type Node } from "./node.ts";
import { nameMapSite } from "./site.ts";
import type { NodeType, Walk } from "./walk.ts";

/** A function, so that types can refer to each other and to themselves. */
type Fields = () => Readonly<Record<string, NodeType>>;

/** An object with fixed members. `inspect` emits its sites. */
export function objectOf(
  fields: Fields,
  inspect?: (node: Node<Members>, walk: Walk) => void,
): NodeType {
  let types: Map<string, NodeType> | undefined;
  const type: NodeType = (node, walk) => {
    if (!isObject(node)) return;
    types ??= new Map(Object.entries(fields()));
    if (node.value.$ref !== undefined) walk.visit(walk.references.target(node), type);
    for (const key in node.value) {
      const fieldType = types.get(key);
      if (fieldType) walk.visitMember(node, key, node.value[key], fieldType);
    }
    inspect?.(node, walk);
  };
  return type;
}

type TypeOf = (entry: Node, walk: Walk) => NodeType | undefined;

interface MapOptions {
  /** Makes the map a `nameMapSite`. */
  readonly holdsNames?: boolean;
}

export function emitNameMap(node: Node, walk: Walk): void {
  if (isObject(node)) walk.emit(nameMapSite, node);
}

/** An object whose keys are names. `typeOf` gives each member's type, or none to pass it over. */
export function mapBy(typeOf: TypeOf, { holdsNames }: MapOptions = {}): NodeType {
  const type: NodeType = (node, walk) => {
    if (holdsNames) emitNameMap(node, walk);
    walk.visit(walk.references.target(node), type);
    for (const entry of entries(node)) {
      const entryType = entry.key === "$ref" && !isObject(entry) ? undefined : typeOf(entry, walk);
      if (entryType) walk.visit(entry, entryType);
    }
  };
  return type;
}

export function mapOf(entryType: NodeType, options?: MapOptions): NodeType {
  return mapBy(() => entryType, options);
}

export function listOf(itemType: NodeType): NodeType {
  const type: NodeType = (node, walk) => {
    walk.visit(walk.references.target(node), type);
    for (const item of items(node)) walk.visit(item, itemType);
  };
  return type;
}

export function isExtension(node: Node): boolean {
  return String(node.key).startsWith("x-");
}
