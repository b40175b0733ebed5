// From offsets in a string to offsets in the text that spells it.
import type { Span } from "@uri-template-lint/validator";
import type { Located } from "./locate.ts";
import type { Token } from "./types.ts";

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|(?:\r\n?|\n)[ \t\r\n]*|[^])/y;
const BLANKS = /[ \t\r\n]*/y;
const LINE_BREAK = /\r\n?|\n/g;

/** Raw text that spells `units` code units of the string, all together. */
interface Piece extends Span {
  readonly units: number;
}

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

function* characters(start: number, count: number): Generator<Piece> {
  for (let at = start; at < start + count; at++) yield { start: at, end: at + 1, units: 1 };
}

/** White space that spans lines keeps only its breaks, less one, and a lone break becomes a space. */
function* flowBlanks(raw: string, start: number): Generator<Piece> {
  const breaks = raw.match(LINE_BREAK)?.length ?? 0;
  const first = start + raw.search(LINE_BREAK);
  if (breaks === 0) yield* characters(start, raw.length);
  else yield { start: first, end: first + 1, units: Math.max(1, breaks - 1) };
}

/** A block keeps the blanks that end a line, and those of the next that go beyond its indentation. */
function* blockBlanks(
  raw: string,
  start: number,
  spelled: string,
  isFirst: boolean,
): Generator<Piece> {
  const trailing = isFirst ? 0 : Math.min(spelled.length, raw.search(/[\r\n]|$/));
  const rest = spelled.slice(trailing);
  const leading = isFirst || rest.includes("\n") ? rest.length - rest.lastIndexOf("\n") - 1 : 0;
  const lineEnd = isFirst ? start - leading - 1 : start + trailing;
  yield* characters(start, trailing);
  yield { start: lineEnd, end: lineEnd + 1, units: rest.length - leading };
  yield* characters(start + raw.length - leading, leading);
}

function* blockPieces(text: string, token: Token, string: string): Generator<Piece> {
  for (let [offset, index] = [token.start, 0]; index < string.length; offset++, index++) {
    const [raw, spelled] = [matchAt(BLANKS, text, offset), matchAt(BLANKS, string, index)];
    if (spelled) yield* blockBlanks(raw, offset, spelled, index === 0);
    offset += raw.length;
    index += spelled.length;
    yield* characters(offset, 1);
  }
}

function unitsOf(escape: string): number {
  if (/[\r\n]/.test(escape)) return 0;
  return escape[1] === "U" && parseInt(escape.slice(2), 16) > 0xffff ? 2 : 1;
}

function* flowPieces(text: string, { start, end, quote }: Token): Generator<Piece> {
  const margin = quote ? 1 : 0;
  for (let offset = start + margin; offset < end - margin;) {
    const blanks = matchAt(BLANKS, text, offset);
    const escape = quote === '"' ? matchAt(ESCAPE, text, offset) : "";
    const length = (blanks || escape).length || (quote === "'" && text[offset] === "'" ? 2 : 1);
    if (blanks) yield* flowBlanks(blanks, offset);
    else yield { start: offset, end: offset + length, units: escape ? unitsOf(escape) : 1 };
    offset += length;
  }
}

/** The raw text of a span of a string. An empty span lies just after the character before it. */
export function rawSpan(text: string, { token, string }: Located, span: Span | undefined): Span {
  if (!span || string === undefined) return token;
  const margin = token.quote ? 1 : 0;
  const first = token.start + margin;
  // Most strings are written as they are.
  if (token.end - margin - first === string.length && text.startsWith(string, first)) {
    return { start: first + span.start, end: first + Math.min(span.end, string.length) };
  }
  const pieces =
    token.style === "block" ? blockPieces(text, token, string) : flowPieces(text, token);
  let start: number | undefined;
  let [index, end] = [0, first];
  for (const piece of pieces) {
    if (piece.units === 0) continue;
    if (index >= span.end) {
      // Just after a line break comes the indentation, which is not part of the string.
      if (start === undefined && /[\r\n]/.test(text.charAt(end - 1))) end = piece.start;
      break;
    }
    index += piece.units;
    if (index > span.start) start ??= piece.start;
    end = piece.end;
  }
  return { start: start ?? end, end };
}
