import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { keyName, type Node, type SourceCode, withWrappers } from "../ast.ts";

export type Variable = TSESLint.Scope.Variable;

export function findVariable(node: Node, source: SourceCode): Variable | undefined {
  if (node.type !== "Identifier") return undefined;
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

export function isReassigned({ references }: Variable): boolean {
  return references.some((use) => use.isWrite() && !use.init);
}

/** The declaration of a variable that is given a value there and nowhere else. */
export function soleDeclarator(
  variable: Variable | undefined,
): TSESTree.VariableDeclarator | undefined {
  // TypeScript lets a type share a constant's name.
  const [definition, second] = variable?.defs.filter(({ type }) => type !== "Type") ?? [];
  if (!variable || second || definition?.node.type !== "VariableDeclarator") return undefined;
  const isFixed = definition.node.parent.kind === "const" || !isReassigned(variable);
  return isFixed && definition.node.init ? definition.node : undefined;
}

export function readsOf(variable: Variable | undefined): Node[] {
  const reads = variable?.references.filter((use) => use.isRead()) ?? [];
  return reads.map(({ identifier }) => withWrappers(identifier));
}

/** The keys that lead to a variable in a destructuring pattern: none, if it is the whole of it. */
export function patternKeys({ identifiers }: Variable, pattern: Node): string[] | undefined {
  const keys: string[] = [];
  const [start, end] = pattern.range;
  let step: Node | undefined = identifiers.find(({ range }) => start <= range[0] && range[0] < end);
  while (step !== pattern) {
    const property: Node | undefined = step?.parent;
    const key = property?.type === "Property" && keyName(property.key, property.computed);
    if (!key) return undefined;
    keys.unshift(key);
    step = property.parent;
  }
  return keys;
}
