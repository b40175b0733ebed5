// The reverse of following a constant: from a value to the places that read it.
import { keyName, lastName, memberAround, type Node, type SourceCode } from "../ast.ts";
import { withWrappers } from "../ast.ts";
import { classMember } from "./classes.ts";
import { findVariable, readsOf, soleDeclarator } from "./variables.ts";

function readsOfHolder(value: Node, source: SourceCode): Node[] {
  const { parent } = value;
  if (parent?.type === "VariableDeclarator") {
    const variable = findVariable(parent.id, source);
    return soleDeclarator(variable) ? readsOf(variable) : [];
  }
  if (parent?.type === "PropertyDefinition") return classMember(parent, source)?.reads ?? [];
  if (parent?.type === "AssignmentExpression") return classMember(parent.left, source)?.reads ?? [];
  if (parent?.type !== "Property" || parent.value !== value) return [];
  const name = keyName(parent.key, parent.computed);
  return usesOf(parent.parent, source).flatMap((use) => {
    const member = memberAround(use);
    return member && lastName(member) === name ? [withWrappers(member)] : [];
  });
}

/** The expression itself, and where a constant or a member holds it, each read of that. */
export function usesOf(node: Node, source: SourceCode): Node[] {
  const outer = withWrappers(node);
  return [outer, ...readsOfHolder(outer, source)];
}
