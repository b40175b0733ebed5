// Lays pieces over a text. A backward pass finds the cuts that can reach the end, so the way
// forward turns back only for a pattern or a prefix, and that within a budget.
import { isCaseless, type Origin } from "./origin.ts";
import { type Pairs, type Piece, type Slot, spansSegments } from "./route.ts";
import type { Subject } from "./subject.ts";

/** The text that a piece takes, without its lead. */
export interface Cut {
  readonly piece: Slot | Pairs;
  readonly start: number;
  readonly end: number;
}

export interface Terms {
  readonly section: "path" | "query" | "fragment";
  readonly origin: Origin | undefined;
  /** Whether a variable that has a pattern or a prefix may take this text. */
  readonly accepts: (slot: Slot, start: number, end: number) => boolean;
}

const SLASH = 0x2f;
const DEAD = -1;
const SPARE_WORK = 100_000;
const WORK_PER_CELL = 8;
const MANY_ENDS = 100;

/** Before a run of items a value ends early: `{name}{.ext*}` reads `a.tar.gz` as `a` and two more. */
function endsEarlyBefore(next: Piece | undefined): boolean {
  if (next?.type !== "slot") return next?.type === "pairs";
  return next.lead === "," || (next.lead !== "" && next.variable.shape !== "string");
}

class Fitting {
  readonly cuts: Cut[] = [];
  readonly #pieces: readonly Piece[];
  readonly #subject: Subject;
  readonly #terms: Terms;
  readonly #width: number;
  /** By piece and offset: how many of the pieces from there on can get a value, or `DEAD`. */
  readonly #best: Int16Array;
  #budget: number;

  constructor(pieces: readonly Piece[], subject: Subject, terms: Terms) {
    this.#pieces = pieces;
    this.#subject = subject;
    this.#terms = terms;
    this.#width = subject.text.length + 1;
    this.#best = new Int16Array((pieces.length + 1) * this.#width).fill(DEAD);
    this.#best[this.#best.length - 1] = 0;
    this.#budget = SPARE_WORK + WORK_PER_CELL * this.#best.length;
    for (let index = pieces.length - 1; index >= 0; index--) this.#score(index);
  }

  #bestAt(index: number, offset: number): number {
    return this.#best[index * this.#width + offset] as number;
  }

  #hasText(fixed: string, offset: number): boolean {
    const { text, offsets } = this.#subject;
    if (offsets?.[offset] === -1) return false;
    const { origin } = this.#terms;
    if (!origin || offset >= origin.end) return text.startsWith(fixed, offset);
    for (let index = 0; index < fixed.length; index++) {
      const [wanted, found] = [fixed.charAt(index), text.charAt(offset + index)];
      if (wanted === found) continue;
      if (!isCaseless(origin, offset + index)) return false;
      if (wanted.toLowerCase() !== found.toLowerCase()) return false;
    }
    return true;
  }

  #crossesSlash(piece: Piece): boolean {
    const isQuery = piece.type === "pairs" && piece.separator === "&";
    return isQuery || spansSegments(piece) || this.#terms.section === "query";
  }

  #score(index: number): void {
    const piece = this.#pieces[index] as Piece;
    const { text } = this.#subject;
    const best = this.#best;
    const row = index * this.#width;
    if (piece.type === "text") {
      for (let end = piece.text.length; end <= text.length; end++) {
        const rest = this.#bestAt(index + 1, end);
        const start = end - piece.text.length;
        if (rest !== DEAD && this.#hasText(piece.text, start)) best[row + start] = rest;
      }
      return;
    }
    const { lead } = piece;
    const crossesSlash = this.#crossesSlash(piece);
    const mayBeEmpty = this.#terms.section !== "path";
    if (lead !== "") best.copyWithin(row, row + this.#width, row + 2 * this.#width);
    // The best score after a value that begins at `start` and is not empty.
    let further = DEAD;
    for (let start = text.length; start >= lead.length; start--) {
      const goesOn = start < text.length && (crossesSlash || text.charCodeAt(start) !== SLASH);
      further = goesOn ? Math.max(further, this.#bestAt(index + 1, start + 1)) : DEAD;
      const rest = mayBeEmpty ? Math.max(further, this.#bestAt(index + 1, start)) : further;
      const offset = start - lead.length;
      if (rest === DEAD || !this.#hasText(lead, offset)) continue;
      best[row + offset] = Math.max(this.#bestAt(index, offset), rest + 1);
    }
  }

  /** Where the piece at `index` may end, the best first. An optional one may end at `offset`. */
  #endsOf(index: number, piece: Slot | Pairs, offset: number): number[] {
    const { text } = this.#subject;
    const ends: number[] = [];
    if (this.#hasText(piece.lead, offset)) {
      const start = offset + piece.lead.length;
      const slash = this.#crossesSlash(piece) ? -1 : text.indexOf("/", start);
      const limit = slash < 0 ? text.length : slash;
      this.#budget -= limit - start;
      for (let end = this.#terms.section === "path" ? start + 1 : start; end <= limit; end++) {
        if (this.#bestAt(index + 1, end) !== DEAD) ends.push(end);
      }
      if (!endsEarlyBefore(this.#pieces[index + 1])) ends.reverse();
    }
    if (piece.lead !== "" && this.#bestAt(index + 1, offset) !== DEAD) ends.push(offset);
    const scoreOf = (end: number): number => this.#bestAt(index + 1, end) + Number(end > offset);
    return ends.length > 1 ? ends.sort((a, b) => scoreOf(b) - scoreOf(a)) : ends;
  }

  /** Fills `cuts`, from the piece at `index` on. */
  walk(index: number, offset: number): boolean {
    if (this.#bestAt(index, offset) === DEAD) return false;
    const piece = this.#pieces[index];
    if (!piece) return true;
    if (piece.type === "text") return this.walk(index + 1, offset + piece.text.length);
    const start = offset + piece.lead.length;
    const isRestricted =
      piece.type === "slot" && (piece.variable.pattern || piece.variable.limit < Infinity);
    let ends = this.#endsOf(index, piece, offset);
    // Testing every long text first would use up the budget before a short one had its turn.
    if (isRestricted && ends.length > MANY_ENDS) {
      ends = ends.slice(0, 1).concat(ends.slice(1).sort((a, b) => a - b));
    }
    for (const end of ends) {
      if (this.#budget < 0) return false;
      if (end >= start) {
        this.#budget -= end - start;
        if (isRestricted && !this.#terms.accepts(piece, start, end)) continue;
        this.cuts.push({ piece, start, end });
      }
      if (this.walk(index + 1, end)) return true;
      if (end >= start) this.cuts.pop();
    }
    this.#best[index * this.#width + offset] = DEAD;
    return false;
  }
}

/** The reading that gives the most variables a value, and among equals the longest to the first. */
export function fit(pieces: readonly Piece[], subject: Subject, terms: Terms): Cut[] | undefined {
  const fitting = new Fitting(pieces, subject, terms);
  return fitting.walk(0, 0) ? fitting.cuts : undefined;
}
