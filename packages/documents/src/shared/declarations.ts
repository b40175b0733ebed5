import { emitNameMap } from "../core/node-types.ts";
import { entries, isObject, type Node } from "../core/node.ts";
import type { Walk } from "../core/walk.ts";

/** The members of a map of declarations, which may be absent. Undefined if they cannot be known. */
export function readDeclarations(map: Node, walk: Walk): Map<string, Node> | undefined {
  const target = walk.references.follow(map);
  if (!target || (!isObject(target) && (target.value ?? null) !== null)) return undefined;
  emitNameMap(target, walk);
  return new Map(entries(target).map((entry) => [String(entry.key), entry]));
}
