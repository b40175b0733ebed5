import { isCall, isConcatenation, lastName, type Node, type SourceCode } from "../ast.ts";
import { classMember } from "../resolve/classes.ts";
import { usesOf } from "../resolve/uses.ts";
import { findVariable, readsOf } from "../resolve/variables.ts";

/** Whether more text follows the node in the string that it is a part of. */
function isFollowed(node: Node): boolean {
  const { parent } = node;
  if (isConcatenation(parent)) return parent.left === node || isFollowed(parent);
  if (parent?.type !== "TemplateLiteral") return false;
  const isLast = parent.expressions.at(-1) === node && parent.quasis.at(-1)?.value.raw === "";
  return !isLast || isFollowed(parent);
}

function isJoined(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "AssignmentExpression") return parent.operator === "+=";
  const method = isCall(parent) ? parent.callee : parent;
  return isFollowed(node) || /^(?:concat|push|append)$/.test((method && lastName(method)) ?? "");
}

/** Whether code may add to the string, so that an expression left open at its end is no fault. */
export function mayGrow(node: Node, source: SourceCode): boolean {
  return usesOf(node, source).some((use) => {
    const { parent } = use;
    if (parent?.type === "VariableDeclarator") {
      return readsOf(findVariable(parent.id, source)).some(isJoined);
    }
    if (parent?.type === "PropertyDefinition") return classMember(parent, source)?.isOpen;
    if (parent?.type === "AssignmentExpression" && parent.operator === "=") {
      const { left } = parent;
      return (
        classMember(left, source)?.isOpen ?? readsOf(findVariable(left, source)).some(isJoined)
      );
    }
    if (parent?.type === "ArrayExpression") {
      return usesOf(parent, source).some((list) => list.parent && lastName(list.parent) === "join");
    }
    return parent?.type === "ConditionalExpression" ? mayGrow(parent, source) : isJoined(use);
  });
}
