import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression | TSESTree.NewExpression;
export type SourceCode = Readonly<TSESLint.SourceCode>;
type Variable = TSESLint.Scope.Variable;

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

export function findVariable(node: TSESTree.Identifier, source: SourceCode): Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

/** The declaration of a variable that is given a value there and nowhere else. */
export function soleDeclarator(
  variable: Variable | undefined,
): TSESTree.VariableDeclarator | undefined {
  const [definition, second] = variable?.defs ?? [];
  if (!variable || second || definition?.node.type !== "VariableDeclarator") return undefined;
  const isConst = definition.node.parent.kind === "const";
  const isFixed = isConst || variable.references.every((use) => !use.isWrite() || use.init);
  return isFixed && definition.node.init ? definition.node : undefined;
}

/** What an identifier always holds. */
export function constantValue(node: Node, source: SourceCode): Node | undefined {
  const declarator = node.type === "Identifier" && soleDeclarator(findVariable(node, source));
  return (declarator && declarator.id.type === "Identifier" && declarator.init) || undefined;
}

/** The expression itself, and where it initialises a constant, each use of that. */
export function usesOf(node: Node, source: SourceCode): Node[] {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (parent?.type !== "VariableDeclarator" || parent.id.type !== "Identifier") return [outer];
  const [variable] = source.getDeclaredVariables(parent);
  const references = soleDeclarator(variable) ? (variable?.references ?? []) : [];
  const reads = references.filter((use) => use.isRead()).map(({ identifier }) => identifier);
  return [outer, ...reads.map(withWrappers)];
}
