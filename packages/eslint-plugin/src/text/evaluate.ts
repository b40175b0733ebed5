// What can be known of a string from its source: runs of fixed text, and holes between them.
import type { TSESTree } from "@typescript-eslint/utils";
import { isConcatenation, isStringLiteral, type Node, type SourceCode, unwrap } from "../ast.ts";
import { constantValue } from "../resolve/constants.ts";

/** A literal, or one stretch of a backtick literal, at its offset in a fragment. */
export interface Piece {
  readonly node: TSESTree.StringLiteral | TSESTree.TemplateElement;
  readonly text: string;
  readonly start: number;
}

export interface Fragment {
  text: string;
  readonly pieces: Piece[];
}

/** There is always one more fragment than there are holes. */
export interface Text {
  readonly fragments: Fragment[];
  readonly holes: Node[];
}

/** Constants that each double the one before would otherwise take for ever. */
const MAX_CONSTANTS = 200;

function partsOf(node: Node): Node[] | undefined {
  if (isConcatenation(node)) return [node.left, node.right];
  if (node.type !== "TemplateLiteral") return undefined;
  return node.quasis.flatMap((quasi, index) => [
    quasi,
    ...node.expressions.slice(index, index + 1),
  ]);
}

function isText(node: Node): boolean {
  const isName = node.type === "Identifier" || node.type === "MemberExpression";
  return isName || isStringLiteral(node) || partsOf(node) !== undefined;
}

export function evaluate(root: Node, source: SourceCode): Text {
  let fragment: Fragment = { text: "", pieces: [] };
  const result: Text = { fragments: [fragment], holes: [] };
  // With each node goes the outermost expression that stands for it alone.
  const pending: [node: Node, written: Node][] = [[root, root]];
  let constants = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, written] = [unwrap(next[0]), next[1]];
    const parts = partsOf(node);
    const value = constants < MAX_CONSTANTS ? constantValue(node, source) : undefined;
    if (isStringLiteral(node) || node.type === "TemplateElement") {
      const text = isStringLiteral(node) ? node.value : (node.value.cooked ?? node.value.raw);
      fragment.pieces.push({ node, text, start: fragment.text.length });
      fragment.text += text;
    } else if (parts) {
      for (const part of parts.reverse()) pending.push([part, part]);
    } else if (value && isText(unwrap(value))) {
      constants++;
      pending.push([value, written]);
    } else {
      result.holes.push(written);
      result.fragments.push((fragment = { text: "", pieces: [] }));
    }
  }
  return result;
}

/** The text with a NUL for each hole. */
export function outlineOf({ fragments }: Text): string {
  return fragments.map(({ text }) => text).join("\0");
}
