import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression | TSESTree.NewExpression;
export type SourceCode = Readonly<TSESLint.SourceCode>;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

type Wrapper = Node & { expression: Node };

const WRAPPERS = new Set([
  "ChainExpression",
  "JSXExpressionContainer",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

function isWrapper(node: Node | undefined): node is Wrapper {
  return WRAPPERS.has(node?.type ?? "");
}

/** The expression inside whatever leaves its value as it is, such as `as const`. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The reverse of `unwrap`. */
export function withWrappers(node: Node): Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

export function isCall(node: Node | undefined): node is Call {
  return node?.type === "CallExpression" || node?.type === "NewExpression";
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  const type = node?.type;
  return (
    type === "ArrowFunctionExpression" ||
    type === "FunctionExpression" ||
    type === "FunctionDeclaration"
  );
}

export function isConcatenation(node: Node | undefined): node is TSESTree.BinaryExpression {
  return node?.type === "BinaryExpression" && node.operator === "+";
}

export function isStringLiteral(node: Node | undefined): node is TSESTree.StringLiteral {
  return node?.type === "Literal" && typeof node.value === "string";
}

/** The name of a key or of a member, unless it is computed at run time. */
export function keyName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  const isName = key.type === "Identifier" || key.type === "PrivateIdentifier";
  return isName && !isComputed ? key.name : undefined;
}

/** The `c` of `a.b.c`, or an identifier's own name. */
export function lastName(node: Node): string | undefined {
  const inner = unwrap(node);
  return inner.type === "MemberExpression"
    ? keyName(inner.property, inner.computed)
    : keyName(inner, false);
}

/** `a.b.c` as that text. What is not a name at its start is left empty. */
export function dottedName(node: Node): string {
  const names: string[] = [];
  let step = unwrap(node);
  for (; step.type === "MemberExpression"; step = unwrap(step.object)) {
    names.unshift(lastName(step) ?? "");
  }
  return [step.type === "Identifier" ? step.name : "", ...names].join(".");
}

export function propertyValue(object: Node | undefined, name: string): Node | undefined {
  const literal = object && unwrap(object);
  if (literal?.type !== "ObjectExpression") return undefined;
  const last = literal.properties.findLast(
    (member) => member.type === "Property" && keyName(member.key, member.computed) === name,
  );
  return last?.type === "Property" ? unwrap(last.value) : undefined;
}

/** The name and the value, for a node that gives something a name. */
export function nameAndValue(node: Node): [name?: string, value?: Node | null] {
  switch (node.type) {
    case "Property":
    case "PropertyDefinition":
      return [keyName(node.key, node.computed), node.value];
    case "VariableDeclarator":
      return [keyName(node.id, false), node.init];
    case "TSEnumMember":
      return [keyName(node.id, false), node.initializer];
    case "AssignmentExpression":
    case "AssignmentPattern":
      return [lastName(node.left), node.right];
    case "JSXAttribute":
      return [node.name.type === "JSXIdentifier" ? node.name.name : undefined, node.value];
    default:
      return [];
  }
}

/** What a call calls, also where a compiler has written `(0, module.name)(…)`. */
export function calleeOf(call: Call): Node {
  const callee = unwrap(call.callee);
  return callee.type === "SequenceExpression"
    ? unwrap(callee.expressions.at(-1) ?? callee)
    : callee;
}

export function calleeName(call: Call): string {
  return lastName(calleeOf(call)) ?? "";
}

/** Whether code assigns to the expression, or deletes it. */
export function isWritten(node: Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (parent?.type === "AssignmentExpression") return parent.left === outer;
  if (parent?.type === "UnaryExpression") return parent.operator === "delete";
  return parent?.type === "UpdateExpression";
}

/** The `a.b` that stands around an `a`. */
export function memberAround(node: Node): TSESTree.MemberExpression | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent?.type === "MemberExpression" && parent.object === outer ? parent : undefined;
}
