// Most parsers accept a bracket or a continued quotation at any indentation, and a comment right
// after one. YAML 1.2 does not. So the parser is shown each of them on one line, in a text of the
// same length, and the values are then read from the real text at the same offsets.
const QUOTED = { '"': /["\\]/g, "'": /'/g };
const LINE = /[^\r\n]*(?:\r\n?|\n)?/y;
const INDENT = / */y;
const BLANK_LINE = /[ \t]*(?:[\r\n]|$)/y;
const INDICATOR = /[-?:](?:[ \t]+|(?=[\r\n]|$))/y;
const PROPERTIES = /[ \t]*(?:[&!][^ \t\r\n]*[ \t]*)*/y;
const DOCUMENT_MARK = /(?:---|\.\.\.)(?=[ \t\r\n]|$)/y;
const PLAIN_END = /:(?=[ \t\r\n]|$)|[ \t]#|[\r\n]|$/g;
const COLON = /[ \t]*:(?=[ \t\r\n]|$)/y;
const LINE_END = /[ \t]*(?:#[^\r\n]*)?(?=[\r\n]|$)/y;
const FLOW_GAP = /(?:[ \t\r\n]+|#[^\r\n]*)*/y;
const FLOW_PLAIN_END = /[,[\]{}\r\n]|:(?=[ \t\r\n,[\]{}])|[ \t]#|$/g;
const FLOW_PROPERTY = /[&!][^ \t\r\n,[\]{}]*/y;

type Range = [start: number, end: number];

class Scanner {
  /** What the parser is to see as spaces. */
  readonly blanks: Range[] = [];
  readonly #text: string;
  /** The column of the latest key or dash. A scalar goes on in the lines that are indented more. */
  #parent = -1;

  constructor(text: string) {
    this.#text = text;
    for (let offset = 0; offset < text.length;) offset = this.#readLine(offset);
  }

  /** The end of the pattern's match at `offset`, or -1. */
  #after(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.#text) ? pattern.lastIndex : -1;
  }

  #next(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.exec(this.#text)?.index ?? this.#text.length;
  }

  #readLine(lineStart: number): number {
    const text = this.#text;
    let offset = this.#after(DOCUMENT_MARK, lineStart);
    if (offset < 0) offset = lineStart;
    else this.#parent = -1;
    for (;;) {
      const column = this.#after(INDENT, offset) - lineStart;
      const start = this.#after(PROPERTIES, offset);
      const first = text.charAt(start);
      if (/^[#\r\n]?$/.test(first)) return this.#after(LINE, start);
      if (first === "|" || first === ">") return this.#skipIndented(start);

      const found: Range[] = [];
      const isBounded = /["'[{]/.test(first);
      const end = isBounded ? this.#readBounded(start, found) : this.#next(PLAIN_END, start);
      // What never ends is really broken, and the parser says so.
      if (end < 0) return text.length;
      offset = this.#after(INDICATOR, start);
      if (offset < 0) offset = this.#after(COLON, end);
      if (offset >= 0) {
        this.#parent = column;
        continue;
      }
      if (!isBounded) return this.#skipIndented(start);
      const lineEnd = this.#after(LINE_END, end);
      if (lineEnd < 0) return text.length;
      for (const range of found) this.blanks.push(range);
      if (text[end] === "#") this.blanks.push([end, lineEnd]);
      return this.#after(LINE, lineEnd);
    }
  }

  #skipIndented(from: number): number {
    let offset = this.#after(LINE, from);
    while (offset < this.#text.length && this.#after(DOCUMENT_MARK, offset) < 0) {
      const isWithin = this.#after(INDENT, offset) - offset > this.#parent;
      if (!isWithin && this.#after(BLANK_LINE, offset) < 0) break;
      offset = this.#after(LINE, offset);
    }
    return offset;
  }

  #readBounded(start: number, found: Range[]): number {
    const first = this.#text[start];
    const end =
      first === '"' || first === "'"
        ? this.#readQuoted(start, found)
        : this.#readFlow(start, found);
    return end < 0 || /[\r\n](?:---|\.\.\.)[ \t\r\n]/.test(this.#text.slice(start, end)) ? -1 : end;
  }

  #readQuoted(start: number, found: Range[]): number {
    const text = this.#text;
    const quote = text[start] as keyof typeof QUOTED;
    let end = this.#next(QUOTED[quote], start + 1);
    while (text[end] === "\\" || text.startsWith("''", end))
      end = this.#next(QUOTED[quote], end + 2);
    for (const { index, 0: breaks } of text.slice(start, end).matchAll(/[\r\n]+/g)) {
      found.push([start + index, start + index + breaks.length]);
    }
    return end < text.length ? end + 1 : -1;
  }

  #readFlow(start: number, found: Range[]): number {
    const text = this.#text;
    let [offset, depth, wasPlain] = [start, 0, false];
    while (offset >= 0 && offset < text.length) {
      const next = this.#after(FLOW_GAP, offset);
      const first = text.charAt(next);
      const isSign: boolean =
        /[,[\]{}]/.test(first) ||
        (first === ":" && (!wasPlain || this.#next(FLOW_PLAIN_END, next) === next));
      // A plain scalar that goes on in the next line must be indented, for every parser.
      if (next > offset && (isSign || !wasPlain)) found.push([offset, next]);
      const property = wasPlain ? -1 : this.#after(FLOW_PROPERTY, next);
      const isQuoted: boolean = !wasPlain && (first === '"' || first === "'");
      wasPlain = !isSign && !isQuoted && property < 0;
      if (isQuoted) offset = this.#readQuoted(next, found);
      else offset = wasPlain ? this.#next(FLOW_PLAIN_END, next + 1) : Math.max(property, next + 1);
      if (first === "[" || first === "{") depth++;
      if ((first === "]" || first === "}") && --depth === 0) return offset;
    }
    return -1;
  }
}

/** The text with each bracketed or quoted value on one line. */
export function straighten(text: string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const [start, end] of new Scanner(text).blanks) {
    pieces.push(text.slice(done, start), " ".repeat(end - start));
    done = end;
  }
  return pieces.join("") + text.slice(done);
}
