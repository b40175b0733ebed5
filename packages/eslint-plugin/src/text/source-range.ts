// From offsets in a string's value back to the characters of its literals.
import type { TSESTree } from "@typescript-eslint/utils";
import type { Span } from "@uri-template-lint/validator";
import type { SourceCode } from "../ast.ts";
import type { Fragment, Piece } from "./evaluate.ts";

export interface SourceEdit {
  readonly range: TSESTree.Range;
  readonly text: string;
}

const ESCAPE_OR_UNIT =
  /\\(?:u\{([\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|(\r\n|[\r\n\u2028\u2029])|[^])|\r\n|[^]/gi;

function isJsx({ node }: Piece): boolean {
  return node.parent.type === "JSXAttribute";
}

/** The source of each code unit of a piece. Undefined where the two cannot be lined up. */
function unitRanges(piece: Piece, source: SourceCode): TSESTree.Range[] | undefined {
  const { node, text } = piece;
  const start = node.range[0] + 1;
  const end = node.range[1] - (node.type === "TemplateElement" && !node.tail ? 2 : 1);
  const ranges: TSESTree.Range[] = [];
  for (const match of source.text
    .slice(start, end)
    .matchAll(isJsx(piece) ? /[^]/g : ESCAPE_OR_UNIT)) {
    const { 0: raw, 1: codePoint = "0", 2: continuation, index } = match;
    const units = continuation ? 0 : parseInt(codePoint, 16) > 0xffff ? 2 : 1;
    for (let unit = 0; unit < units; unit++)
      ranges.push([start + index, start + index + raw.length]);
  }
  return ranges.length === text.length ? ranges : undefined;
}

function overlapping({ pieces }: Fragment, { start, end }: Span): Piece[] {
  const found = pieces.filter(
    (piece) => piece.start < end && start < piece.start + piece.text.length,
  );
  if (found.length > 0) return found;
  return pieces.filter((piece) => piece.text !== "" && piece.start <= start).slice(-1);
}

function exactRange(piece: Piece, span: Span, source: SourceCode): TSESTree.Range | undefined {
  const ranges = unitRanges(piece, source);
  if (!ranges) return undefined;
  const first = Math.max(span.start - piece.start, 0);
  const last = Math.min(span.end - piece.start, ranges.length) - 1;
  const start = ranges[first]?.[0] ?? ranges.at(-1)?.[1];
  if (start === undefined) return undefined;
  return [start, last < first ? start : (ranges[last]?.[1] ?? start)];
}

/** A span over several literals is shown whole only when they stand side by side. */
export function toRange(fragment: Fragment, span: Span, source: SourceCode): TSESTree.Range {
  const ranges = overlapping(fragment, span).map(
    (piece) => exactRange(piece, span, source) ?? piece.node.range,
  );
  return ranges.reduce((joined, next) => {
    const between = source.text.slice(joined[1], next[0]);
    const isAdjacent = next[0] >= joined[1] && /^[\s"'`+()]*$/.test(between);
    return isAdjacent ? [joined[0], next[1]] : joined;
  });
}

function escapeFor(piece: Piece, text: string, source: SourceCode): string | undefined {
  if (isJsx(piece)) return /["'&]/.test(text) ? undefined : text;
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  if (piece.node.type === "TemplateElement") return escaped.replace(/`|\$(?=\{|$)/g, "\\$&");
  const quote = source.text.charAt(piece.node.range[0]);
  return escaped.replaceAll(quote, `\\${quote}`);
}

/** Undefined unless the edit lies within one literal whose source is known exactly. */
export function toEdit(
  fragment: Fragment,
  edit: Span & { text: string },
  source: SourceCode,
): SourceEdit | undefined {
  const [piece, second] = overlapping(fragment, edit);
  if (!piece || second) return undefined;
  const range = exactRange(piece, edit, source);
  const text = escapeFor(piece, edit.text, source);
  if (!range || text === undefined) return undefined;
  // Between backticks, a "$" before the edit and a "{" after it must not meet.
  const next = text.charAt(0) || source.text.charAt(range[1]);
  const opensHole = source.text[range[0] - 1] === "$" && next === "{";
  return { range, text: opensHole && piece.node.type === "TemplateElement" ? `\\${text}` : text };
}
