import { lastName, type Node, type SourceCode, unwrap } from "../ast.ts";
import { constantValue, resolve } from "./constants.ts";
import { findVariable } from "./variables.ts";

export interface Alternatives {
  readonly nodes: Node[];
  /** Whether they are a table's entries, of which the code may pick only some. */
  readonly isTable: boolean;
}

function branchesOf(node: Node, source: SourceCode): Node[] | undefined {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") {
    return node.operator === "&&" ? [node.right] : [node.left, node.right];
  }
  if (node.type === "ArrayExpression") return node.elements.filter((item) => item !== null);
  const value = constantValue(node, source);
  return value && [value];
}

/** What `table[key]`, or the `entry` of `for (const entry of table)`, may be. */
function entriesOf(node: Node, source: SourceCode): Node[] | undefined {
  const definition = findVariable(node, source)?.defs[0];
  if (definition?.type === "Variable" && definition.node.id === definition.name) {
    const loop = definition.parent.parent;
    return loop.type === "ForOfStatement" && loop.left === definition.parent
      ? [resolve(loop.right, source)].filter(({ type }) => type === "ArrayExpression")
      : undefined;
  }
  if (node.type !== "MemberExpression" || lastName(node) !== undefined) return undefined;
  const table = resolve(node.object, source);
  if (table.type === "ArrayExpression") return [table];
  if (table.type !== "ObjectExpression") return undefined;
  return table.properties.flatMap((member) => (member.type === "Property" ? [member.value] : []));
}

/** The strings that an expression may give: each branch of a choice, and each item of a list. */
export function alternativesOf(root: Node, source: SourceCode): Alternatives {
  const nodes: Node[] = [];
  let isTable = false;
  const seen = new Set([root]);
  for (const written of seen) {
    const node = unwrap(written);
    const branches = branchesOf(node, source);
    const inner = branches ?? entriesOf(node, source);
    isTable ||= inner !== branches;
    if (!inner) nodes.push(node);
    for (const branch of inner ?? []) seen.add(branch);
  }
  return { nodes, isTable };
}
