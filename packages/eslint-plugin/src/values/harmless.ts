// Values that cannot change the structure of the URI that they are put into.
import type { TSESTree } from "@typescript-eslint/utils";
import { calleeName, dottedName, isCall, isConcatenation, isFunction, lastName } from "../ast.ts";
import { type Node, type SourceCode, unwrap } from "../ast.ts";
import { alternativesOf } from "../resolve/alternatives.ts";
import { constantValue } from "../resolve/constants.ts";
import { findVariable, type Variable } from "../resolve/variables.ts";

const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;
const ENCODER = /encode|escape|^(?:Number|parseInt|parseFloat|expand|toFixed|randomUUID)$/i;
const NUMERIC_CALL = /^(?:Math\.\w+|Date\.now)$/;
/** The methods that give their callback an index as its second parameter. */
const ITERATES = /^(?:map|flatMap|forEach|filter|find|some|every|from)$/;
const MAX_STEPS = 20;

function isFixedBinding(node: Node, source: SourceCode): boolean {
  const type = findVariable(node, source)?.defs[0]?.type;
  return type === "ImportBinding" || type === "TSEnumName";
}

function isNumber(written: Node | null | undefined): boolean {
  const node = written && unwrap(written);
  if (node?.type === "Literal") return typeof node.value === "number";
  if (node?.type === "BinaryExpression") return node.operator !== "+";
  if (node?.type === "MemberExpression") return lastName(node) === "length";
  return node?.type === "UpdateExpression" || node?.type === "UnaryExpression";
}

function isIndex(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (isFunction(parent)) {
    const call = parent.parent;
    return parent.params[1] === name && isCall(call) && ITERATES.test(calleeName(call));
  }
  // As in `for (const [index, item] of list.entries())`.
  const loop =
    parent.type === "ArrayPattern" && parent.elements[0] === name && parent.parent.parent?.parent;
  const list = loop && loop.type === "ForOfStatement" ? loop.right : undefined;
  return isCall(list) && calleeName(list) === "entries" && list.arguments.length === 0;
}

/** A counter, an index, or a variable that is declared to be a number. */
function isNumeric({ identifiers: [name], references }: Variable): boolean {
  if (!name) return false;
  const type = name.typeAnnotation?.typeAnnotation.type ?? "";
  if (/^TS(?:Number|BigInt|Boolean)Keyword$/.test(type) || isIndex(name)) return true;
  const { parent } = name;
  if (parent.type !== "VariableDeclarator") return false;
  const writes = references.filter((use) => use.isWrite());
  const isStep = writes.some(({ identifier }) => identifier.parent.type === "UpdateExpression");
  const isLoop = parent.parent.parent.type === "ForStatement";
  if (isStep && isLoop) return true;
  return writes.length > 0 && writes.every(({ writeExpr }) => !writeExpr || isNumber(writeExpr));
}

/** Whether an expression is a constant or a number, is encoded, or is a piece of a template. */
export function isHarmless(written: Node, source: SourceCode, steps = 0): boolean {
  const node = unwrap(written);
  const all = (nodes: readonly Node[]): boolean =>
    steps < MAX_STEPS && nodes.every((inner) => isHarmless(inner, source, steps + 1));
  if (node.type === "Literal" || isNumber(node)) return true;
  if (node.type === "TemplateLiteral") return all(node.expressions);
  if (node.type === "ConditionalExpression") return all([node.consequent, node.alternate]);
  if (isConcatenation(node) || node.type === "LogicalExpression")
    return all([node.left, node.right]);
  if (isCall(node)) {
    const { callee } = node;
    const name = calleeName(node);
    if (name === "String") return all(node.arguments);
    if (callee.type === "MemberExpression" && /^(?:toString|padStart)$/.test(name)) {
      return all([callee.object]);
    }
    return ENCODER.test(name) || NUMERIC_CALL.test(dottedName(callee));
  }
  const name = lastName(node) ?? "";
  if (CONSTANT_NAME.test(name) || /template$/i.test(name)) return true;
  const value = constantValue(node, source);
  if (value) return all([value]);
  const { nodes, isTable } = alternativesOf(node, source);
  if (isTable && nodes.length > 0) return all(nodes);
  if (node.type === "MemberExpression") {
    const owner = unwrap(node.object);
    const isFixed = CONSTANT_NAME.test(lastName(owner) ?? "") || isFixedBinding(owner, source);
    return isFixed && !node.computed;
  }
  const variable = findVariable(node, source);
  return variable !== undefined && (isFixedBinding(node, source) || isNumeric(variable));
}
