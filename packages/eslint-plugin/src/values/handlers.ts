// The names that an MCP handler reads from its template's variables.
import { isFunction, keyName, lastName, memberAround, type Node, type SourceCode } from "../ast.ts";
import { resolve } from "../resolve/constants.ts";
import { findVariable, isReassigned, readsOf } from "../resolve/variables.ts";
import type { Key } from "./keys.ts";

function destructured(pattern: Node): Key[] {
  return (pattern.type === "ObjectPattern" ? pattern.properties : []).flatMap((member) => {
    const name = member.type === "Property" ? keyName(member.key, member.computed) : undefined;
    return member.type === "Property" && name !== undefined ? [{ name, node: member.key }] : [];
  });
}

export function namesReadFrom(parameter: Node | undefined, source: SourceCode): Key[] {
  if (parameter?.type === "AssignmentPattern") return namesReadFrom(parameter.left, source);
  const variable = parameter && findVariable(parameter, source);
  if (!variable) return parameter ? destructured(parameter) : [];
  if (isReassigned(variable)) return [];
  return readsOf(variable).flatMap((read) => {
    if (read.parent?.type === "VariableDeclarator") return destructured(read.parent.id);
    const member = memberAround(read);
    const name = member && lastName(member);
    return member && name && !(name in Object.prototype) ? [{ name, node: member.property }] : [];
  });
}

/** Nothing is known of a handler that serves several templates, as it may read the names of each. */
export function namesReadBy(
  handler: Node | undefined,
  position: number,
  source: SourceCode,
): Key[] {
  const node = handler && resolve(handler, source);
  if (!isFunction(node) || readsOf(findVariable(handler ?? node, source)).length > 1) return [];
  return namesReadFrom(node.params[position], source);
}
