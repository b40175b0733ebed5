import { child, type Node } from "../../core/node.ts";
import type { Walk } from "../../core/walk.ts";
import { readDeclarations } from "../declarations.ts";

export function readVariables(server: Node, walk: Walk): Map<string, Node> | undefined {
  return readDeclarations(child(server, "variables"), walk);
}
