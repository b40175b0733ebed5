// Finds members in JSON that is known to parse. It jumps over strings and builds no values, which
// on a large file is many times faster than a parser's visitor.
import { MAX_DEPTH, type Member, type Syntax, type Token, tooDeep } from "./types.ts";

const QUOTE = 0x22;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;
/** With the bit 0x20 set, square brackets read as braces. */
const OPEN = 0x7b;
const CLOSE = 0x7d;

const LONG_COLLECTION = 1000;

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
/** It also stops at a comment, and at a string past its bounds, which keep the matcher's stack small. */
const UP_TO_BRACKET = /[^"[\]{}/]*(?:"[^"\\]*(?:\\.[^"\\]*){0,200}"[^"[\]{}/]*){0,200}/y;
const FILLER = /[\s,:]*/y;
const WORD = /[^\s,\]}/]*/y;

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start + 1;
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2 === 1) return end + 1;
  }
  return text.length;
}

function keyAt(text: string, start: number): Token {
  return { start, end: endOfString(text, start), quote: '"' };
}

function readString(text: string, { start, end }: Token): string {
  const inner = text.slice(start + 1, end - 1);
  return inner.includes("\\") ? (JSON.parse(`"${inner}"`) as string) : inner;
}

/** Passes over white space, comments and the punctuation between tokens. */
export function nextToken(text: string, from: number): number {
  let index = endOfMatch(FILLER, text, from);
  while (text[index] === "/") index = endOfMatch(FILLER, text, endOfMatch(COMMENT, text, index));
  return index;
}

/** The text, with what is known of each long collection by its start, so that none is scanned twice. */
interface Scanned {
  readonly text: string;
  readonly ends: Map<number, number>;
  readonly outlines: Map<number, Outline>;
}

function scanCollection({ text, ends }: Scanned, start: number): number {
  const open: number[] = [];
  for (let index = start; index < text.length;) {
    const code = text.charCodeAt(index);
    if ((code | 0x20) === OPEN) {
      if (open.push(index++) > MAX_DEPTH) throw tooDeep(index - 1);
    } else if ((code | 0x20) === CLOSE) {
      const opened = open.pop() ?? start;
      if (++index - opened > LONG_COLLECTION) ends.set(opened, index);
      if (open.length === 0) return index;
    } else if (code === QUOTE) {
      index = endOfString(text, index);
    } else if (code === SLASH) {
      index = endOfMatch(COMMENT, text, index);
    }
    index = endOfMatch(UP_TO_BRACKET, text, index);
  }
  return text.length;
}

function endOfValue(scanned: Scanned, start: number): number {
  const { text, ends } = scanned;
  if (text[start] === '"') return endOfString(text, start);
  if (text[start] !== "{" && text[start] !== "[") return endOfMatch(WORD, text, start);
  return ends.get(start) ?? scanCollection(scanned, start);
}

/** The root of a document. Throws when it nests too deep. */
export function scanJson(text: string): Syntax {
  return new JsonSyntax({ text, ends: new Map(), outlines: new Map() }, nextToken(text, 0));
}

/** Where each member begins: at its key, or in an array at its value. */
interface Outline {
  readonly starts: Map<string, number>;
  readonly hidden: [name: string, key: Token][];
}

class JsonSyntax implements Syntax {
  readonly #scanned: Scanned;
  readonly #start: number;
  readonly #end: number;

  constructor(scanned: Scanned, start: number) {
    this.#scanned = scanned;
    this.#start = start;
    this.#end = endOfValue(scanned, start);
  }

  token(): Token {
    const quote = this.#scanned.text[this.#start] === '"' ? '"' : undefined;
    return { start: this.#start, end: this.#end, quote };
  }

  member(name: string): Member | undefined {
    const { text } = this.#scanned;
    const start = this.#outline().starts.get(name);
    if (start === undefined) return undefined;
    const key = text[this.#start] === "{" ? keyAt(text, start) : undefined;
    return { key, value: new JsonSyntax(this.#scanned, key ? nextToken(text, key.end) : start) };
  }

  hiddenKeys(): readonly [string, Token][] {
    return this.#outline().hidden;
  }

  /** Of two equal keys the later one counts, as in `JSON.parse`. A short collection is read anew each time. */
  #outline(): Outline {
    const { text, outlines } = this.#scanned;
    const known = outlines.get(this.#start);
    if (known) return known;
    const outline: Outline = { starts: new Map(), hidden: [] };
    const opener = text[this.#start];
    if (opener !== "{" && opener !== "[") return outline;
    for (let index = nextToken(text, this.#start + 1); index < this.#end - 1;) {
      const key = opener === "{" ? keyAt(text, index) : undefined;
      const name = key ? readString(text, key) : String(outline.starts.size);
      const earlier = outline.starts.get(name);
      if (earlier !== undefined) outline.hidden.push([name, keyAt(text, earlier)]);
      outline.starts.set(name, index);
      index = nextToken(text, endOfValue(this.#scanned, key ? nextToken(text, key.end) : index));
    }
    if (this.#end - this.#start > LONG_COLLECTION) outlines.set(this.#start, outline);
    return outline;
  }
}
