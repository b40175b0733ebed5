import { quote } from "@uri-template-lint/validator/internal";
import { isExtension } from "../../core/node-types.ts";
import { child, entries, isObject, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { readLayers } from "../layers.ts";
import { METHODS } from "../paths/visit.ts";

/** An operation at one place where it is used. */
export interface Operation {
  /** The member of the path item, which may be a reference. */
  readonly node: Node;
  readonly method: string;
  /** The path item, whose parameters the operation inherits. */
  readonly item: Node;
}

export function operationsOf(item: Node, references: References): Operation[] {
  const found = new Map<string, Operation>();
  const add = (node: Node, method: string): void => {
    if (isObject(node) && !found.has(method)) found.set(method, { node, method, item });
  };
  for (const layer of readLayers(item, references).layers) {
    for (const node of entries(layer)) {
      const key = String(node.key);
      if (METHODS.includes(key)) add(node, isExtension(node) ? "ANY" : key.toUpperCase());
    }
    for (const node of entries(child(layer, "additionalOperations"))) add(node, String(node.key));
  }
  return [...found.values()];
}

/** A member of an object, wherever among its layers it is written. */
export function fieldOf(owner: Node, key: string, references: References): Node {
  const fields = readLayers(owner, references).layers.map((layer) => child(layer, key));
  return fields.find(({ value }) => value !== undefined) ?? child(owner, key);
}

/** How messages name an operation: by its method and the key of its path item. */
export function nameOf({ method, item }: Operation): string {
  return `${method} ${quote(String(item.key))}`;
}
