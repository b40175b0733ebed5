// Finds members in JSON that is known to parse. It jumps over strings and builds no values, which
// on a large file is many times faster than a parser's visitor.
import { MAX_DEPTH, type Member, type Syntax, type Token, tooDeep } from "./types.ts";

const QUOTE = 0x22;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;
/** With the bit 0x20 set, square brackets read as braces. */
const OPEN = 0x7b;
const CLOSE = 0x7d;

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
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

/** Passes over white space, comments and the punctuation between tokens. */
export function nextToken(text: string, from: number): number {
  let index = endOfMatch(FILLER, text, from);
  while (text[index] === "/") index = endOfMatch(FILLER, text, endOfMatch(COMMENT, text, index));
  return index;
}

/** The end of the value at `start`. Throws when it nests too deep. */
export function endOfValue(text: string, start: number): number {
  if (text[start] === '"') return endOfString(text, start);
  if (text[start] !== "{" && text[start] !== "[") return endOfMatch(WORD, text, start);
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < QUOTE) continue;
    if (code === QUOTE) index = endOfString(text, index) - 1;
    else if (code === SLASH) index = endOfMatch(COMMENT, text, index) - 1;
    else if ((code | 0x20) === OPEN && ++depth > MAX_DEPTH) throw tooDeep(index);
    else if ((code | 0x20) === CLOSE && --depth === 0) return index + 1;
  }
  return text.length;
}

export class JsonSyntax implements Syntax {
  readonly #text: string;
  readonly #start: number;
  readonly #end: number;
  #members: Map<string, Member> | undefined;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#start = start;
    this.#end = endOfValue(text, start);
  }

  token(): Token {
    const quote = this.#text[this.#start] === '"' ? '"' : undefined;
    return { start: this.#start, end: this.#end, quote };
  }

  member(key: string): Member | undefined {
    return (this.#members ??= this.#readMembers()).get(key);
  }

  /** Of two equal keys the later one counts, as in `JSON.parse`. */
  #readMembers(): Map<string, Member> {
    const text = this.#text;
    const members = new Map<string, Member>();
    const opener = text[this.#start];
    if (opener !== "{" && opener !== "[") return members;
    for (let index = nextToken(text, this.#start + 1); index < this.#end - 1;) {
      const key = opener === "{" ? new JsonSyntax(text, index).token() : undefined;
      const value = new JsonSyntax(text, key ? nextToken(text, key.end) : index);
      const name: unknown = key ? JSON.parse(text.slice(key.start, key.end)) : members.size;
      members.set(String(name), { key, value });
      index = nextToken(text, value.#end);
    }
    return members;
  }
}
