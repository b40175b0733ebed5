// The keys that an object of values has, as far as the source shows.
import { isStringLiteral, keyName, type Node, type SourceCode, unwrap } from "../ast.ts";
import { resolve } from "../resolve/constants.ts";
import { usesOf } from "../resolve/uses.ts";

export interface Key {
  readonly name: string;
  readonly node: Node;
  readonly value?: Node;
}

export interface Keys {
  /** Those that nothing out of sight can replace. */
  readonly keys: readonly Key[];
  readonly isAll: boolean;
}

const NONE: Keys = { keys: [], isAll: true };
const UNSEEN: Keys = { keys: [], isAll: false };
/** Objects that each spread the one before twice would otherwise take for ever. */
const MAX_DEPTH = 8;

export function isNothing(node: Node): boolean {
  if (node.type === "Literal") return node.value === null || node.value === false;
  return node.type === "Identifier" && node.name === "undefined";
}

/** The expression, or the constant's value if no other code can reach the object to change it. */
export function privateValue(written: Node, source: SourceCode): Node {
  const node = unwrap(written);
  const value = node.type === "Identifier" ? resolve(node, source) : node;
  if (value === node || value.type !== "ObjectExpression") return node;
  const [declared, ...reads] = usesOf(value, source);
  const isExported = declared?.parent?.parent?.parent?.type === "ExportNamedDeclaration";
  const others = reads.filter((read) => read.parent?.type !== "SpreadElement");
  const isPrivate =
    reads.some((read) => unwrap(read) === node) && others.every((read) => unwrap(read) === node);
  return isPrivate && !isExported ? value : node;
}

function either(branches: readonly Keys[]): Keys {
  return {
    keys: branches.flatMap(({ keys }) => keys),
    isAll: branches.every(({ isAll }) => isAll),
  };
}

/** A key that is there only under a condition counts as given. */
export function keysOf(written: Node | undefined, source: SourceCode, depth = 0): Keys {
  if (!written) return NONE;
  if (depth > MAX_DEPTH) return UNSEEN;
  const node = privateValue(written, source);
  const inner = (branch: Node): Keys => keysOf(branch, source, depth + 1);
  if (isNothing(node)) return NONE;
  if (node.type === "ConditionalExpression") {
    return either([inner(node.consequent), inner(node.alternate)]);
  }
  if (node.type === "LogicalExpression") {
    return node.operator === "&&"
      ? inner(node.right)
      : either([inner(node.left), inner(node.right)]);
  }
  if (node.type !== "ObjectExpression") return UNSEEN;

  let keys: Key[] = [];
  let isAll = true;
  for (const member of node.properties) {
    let found = member.type === "SpreadElement" ? inner(member.argument) : UNSEEN;
    if (member.type === "Property") {
      const constant = member.computed ? resolve(member.key, source) : undefined;
      const name = isStringLiteral(constant)
        ? constant.value
        : keyName(member.key, member.computed);
      const key = name !== undefined && name !== "__proto__" && { name, node: member.key };
      if (key) found = { keys: [{ ...key, value: member.value }], isAll: true };
    }
    if (!found.isAll) [keys, isAll] = [[], false];
    keys.push(...found.keys);
  }
  return { keys, isAll };
}
