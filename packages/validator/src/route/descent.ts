// The fast path: down the tree, fixed text before variables, so the first leaf that matches is the
// most specific. Where another kind of route may do better, it leaves the URI to the search.
import { isIn, LITERAL } from "../grammar/characters.ts";
import { findOrigin } from "./origin.ts";
import {
  addToHash,
  type Ending,
  ENDING,
  findChild,
  FLAGS,
  HAS_RIVAL,
  hashOf,
  IS_FORK,
  NONE,
  type PackedTree,
  TABLE_SIZE,
  VARIABLE_CHILD,
} from "./packed.ts";
import type { Sections } from "./read.ts";
import type { Variable } from "./route.ts";
import type { Found } from "./search.ts";
import { toSubject } from "./subject.ts";
import { assign, type Reading } from "./values.ts";

const PLAIN = 0;
/** A character that has another spelling, or none. */
const ODD = 1;
const SLASH = 2;
const PATH_END = 3;

const KINDS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if ("/?#".includes(character)) return character === "/" ? SLASH : PATH_END;
  return isIn(code, LITERAL) ? PLAIN : ODD;
});

/** `null` is no match, and `undefined` leaves the answer to the search. */
type Outcome = Found | null | undefined;

/** Whether a segment may be a scheme or a host that is spelt otherwise in the tree. */
function mayFold(uri: string, start: number, end: number, isOdd: boolean): boolean {
  if (uri[0] === "/" && uri[1] !== "/") return false;
  return isOdd || (/[A-Z]/.test(uri.slice(start, end)) && start < findOrigin(uri).end);
}

export class Descent {
  readonly #tree: PackedTree;
  readonly #sections: Sections;
  readonly #uri: string;
  /** The segments that variables have taken on the way. */
  readonly #taken: string[] = ["", "", "", ""];
  /** Whether every segment so far has only one spelling. */
  #isPlain = true;

  constructor(tree: PackedTree, sections: Sections, uri: string) {
    this.#tree = tree;
    this.#sections = sections;
    this.#uri = uri;
  }

  /** Goes on from a node at the segment that begins at `start`, with `count` segments taken. */
  from(node: number, start: number, count: number): Outcome {
    const uri = this.#uri;
    const tree = this.#tree;
    const { cells } = tree;
    for (;;) {
      const flags = cells[node + FLAGS] as number;
      if (flags & HAS_RIVAL) return undefined;
      let end = start;
      let hash = 0;
      let isLast = true;
      for (; end < uri.length; end++) {
        const code = uri.charCodeAt(end);
        const kind = code < 128 ? (KINDS[code] as number) : ODD;
        if (kind >= SLASH) {
          isLast = kind === PATH_END;
          break;
        }
        if (kind === ODD) this.#isPlain = false;
        hash = addToHash(hash, code);
      }

      const variable = cells[node + VARIABLE_CHILD] as number;
      if (cells[node + TABLE_SIZE] !== 0) {
        let child = findChild(tree, node, hash, uri, start, end);
        if (child === NONE && mayFold(uri, start, end, !this.#isPlain)) return undefined;
        if (child === NONE && !this.#isPlain) {
          const { text } = toSubject(uri.slice(start, end));
          child = findChild(tree, node, hashOf(text), text, 0, text.length);
        }
        if (child !== NONE && !isLast && variable === NONE && flags === 0) {
          node = child;
          start = end + 1;
          continue;
        }
        if (child !== NONE) {
          const outcome = isLast ? this.#arrive(child, end) : this.from(child, end + 1, count);
          if (outcome !== null) return outcome;
        }
      }
      if (flags & IS_FORK) return undefined;
      if (variable === NONE || end === start) return null;
      this.#taken[count++] = uri.slice(start, end);
      if (isLast) return this.#arrive(variable, end);
      node = variable;
      start = end + 1;
    }
  }

  #arrive(node: number, pathEnd: number): Outcome {
    const { cells, endings } = this.#tree;
    if ((cells[node + FLAGS] as number) & HAS_RIVAL) return undefined;
    for (let ending = endings[cells[node + ENDING] as number]; ending; ending = ending.next) {
      const { template, index, rest } = ending;
      const values: Reading = {};
      if (!this.#fill(ending, values)) continue;
      if (!rest || this.#sections.readRest(rest, this.#uri, pathEnd, values)) {
        return { template, index, values };
      }
    }
    return null;
  }

  #fill({ variables }: Ending, values: Reading): boolean {
    const { reader } = this.#sections;
    const isPlain = this.#isPlain && !reader.settings.decode;
    for (let index = 0; index < variables.length; index++) {
      const variable = variables[index] as Variable;
      const raw = this.#taken[index] as string;
      // A longer plain segment is not "..".
      const isAsWritten =
        isPlain && raw.length > 2 && !variable.pattern && raw.length <= variable.limit;
      if (!assign(values, variable, isAsWritten ? raw : reader.string(raw, variable))) return false;
    }
    return true;
  }
}
