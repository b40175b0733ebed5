import type { Span } from "@uri-template-lint/validator";

/** Counted from 1. Columns are in UTF-16 code units, and the end is just after the last one. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** The first line of a span, cut to what a code frame can show. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

const EXCERPT_REACH = 300;
const LINE_BREAK = /\r\n?|\n/g;

export class Lines {
  readonly #text: string;
  /** The start of each line that has been needed so far. */
  readonly #starts = [0];
  #isComplete = false;
  #hasReturns: boolean | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Zero when there is no other line. */
  #lineAfter(start: number): number {
    if (!(this.#hasReturns ??= this.#text.includes("\r")))
      return this.#text.indexOf("\n", start) + 1;
    LINE_BREAK.lastIndex = start;
    return LINE_BREAK.test(this.#text) ? LINE_BREAK.lastIndex : 0;
  }

  #lineOf(offset: number): { line: number; start: number } {
    const starts = this.#starts;
    for (let last = starts.at(-1) ?? 0; !this.#isComplete && last <= offset;) {
      last = this.#lineAfter(last);
      if (last > 0) starts.push(last);
      else this.#isComplete = true;
    }
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, start: starts[low] ?? 0 };
  }

  range({ start, end }: Span): Range {
    const [first, last] = [this.#lineOf(start), this.#lineOf(end)];
    const [column, endColumn] = [start - first.start + 1, end - last.start + 1];
    return { line: first.line, column, endLine: last.line, endColumn };
  }

  excerpt({ start, end }: Span): Excerpt {
    const from = Math.max(this.#lineOf(start).start, start - EXCERPT_REACH);
    const ahead = this.#text.slice(start, start + 2 * EXCERPT_REACH);
    const lineEnd = ahead.search(/[\r\n]/);
    const rest = lineEnd < 0 ? ahead : ahead.slice(0, lineEnd);
    const before = this.#text.slice(from, start);
    return { before, marked: rest.slice(0, end - start), after: rest.slice(end - start) };
  }
}
