// The fast path: down the tree, fixed text before variables, so the first leaf that matches is the
// most specific. Where another kind of route may do better, it leaves the URI to the search.
import { codeAt, LITERAL_CLASS } from "../grammar/characters.ts";
import { findOrigin, foldOrigin } from "./origin.ts";
import type { Sections } from "./read.ts";
import type { Variable } from "./route.ts";
import { findPathEnd, type Found } from "./search.ts";
import { toSubject } from "./subject.ts";
import type { Leaf, Node } from "./tree.ts";
import { assign, type Reading } from "./values.ts";

const SLASH = 0x2f;
const HASH = 0x23;
const QUESTION_MARK = 0x3f;

/** The part of a path that has only one spelling. */
const PLAIN_RUN = /* @__PURE__ */ (() =>
  new RegExp(`[${LITERAL_CLASS.replace("#", "").replace("?-", "@-")}]*`, "y"))();

/** `null` is no match, and `undefined` leaves the answer to the search. */
type Outcome = Found | null | undefined;

class Descent {
  readonly #sections: Sections;
  readonly #uri: string;
  /** The URI with its origin folded. */
  readonly #keys: string;
  readonly #plainEnd: number;
  readonly #pathEnd: number;
  /** The segments that variables have taken on the way. */
  readonly #taken: string[] = ["", "", "", ""];

  constructor(sections: Sections, uri: string, keys: string, plainEnd: number, pathEnd: number) {
    this.#sections = sections;
    this.#uri = uri;
    this.#keys = keys;
    this.#plainEnd = plainEnd;
    this.#pathEnd = pathEnd;
  }

  from(node: Node, start: number, count: number): Outcome {
    const uri = this.#uri;
    const pathEnd = this.#pathEnd;
    for (;;) {
      if (node.hasRival) return undefined;
      if (start > pathEnd) return node.leaves ? this.#arrive(node.leaves) : null;
      let end = uri.indexOf("/", start);
      if (end < 0 || end > pathEnd) end = pathEnd;
      const { fixed, variable, isFork } = node;
      if (fixed) {
        const key = this.#keys.slice(start, end);
        const child =
          fixed.get(key) ?? (end > this.#plainEnd ? fixed.get(toSubject(key).text) : undefined);
        if (child && !variable && !isFork) {
          node = child;
          start = end + 1;
          continue;
        }
        const outcome = child ? this.from(child, end + 1, count) : null;
        if (outcome !== null) return outcome;
      }
      if (isFork) return undefined;
      if (!variable || end === start) return null;
      this.#taken[count++] = uri.slice(start, end);
      node = variable;
      start = end + 1;
    }
  }

  #arrive(leaves: readonly Leaf[]): Found | null {
    for (const { route, variables } of leaves) {
      const values: Reading = {};
      if (
        this.#fill(variables, values) &&
        this.#sections.readRest(route, this.#uri, this.#pathEnd, values)
      ) {
        return { template: route.template, index: route.index, values };
      }
    }
    return null;
  }

  #fill(variables: readonly Variable[], values: Reading): boolean {
    const { reader } = this.#sections;
    const isPlain = this.#plainEnd === this.#pathEnd && !reader.settings.decode;
    for (let index = 0; index < variables.length; index++) {
      const variable = variables[index] as Variable;
      const raw = this.#taken[index] as string;
      const isAsWritten =
        isPlain && raw.length > 2 && !variable.pattern && raw.length <= variable.limit;
      if (!assign(values, variable, isAsWritten ? raw : reader.string(raw, variable))) return false;
    }
    return true;
  }
}

export function descend(root: Node, sections: Sections, uri: string): Outcome {
  PLAIN_RUN.lastIndex = 0;
  PLAIN_RUN.test(uri);
  const plainEnd = PLAIN_RUN.lastIndex;
  const stop = codeAt(uri, plainEnd);
  const isPlain = plainEnd === uri.length || stop === QUESTION_MARK || stop === HASH;
  const pathEnd = isPlain ? plainEnd : findPathEnd(uri);

  let keys = uri;
  if (codeAt(uri, 0) !== SLASH || codeAt(uri, 1) === SLASH) {
    const origin = findOrigin(uri.slice(0, pathEnd));
    if (!isPlain && (origin.end === 0 || origin.end >= plainEnd)) return undefined;
    keys = foldOrigin(uri, origin);
  }
  return new Descent(sections, uri, keys, plainEnd, pathEnd).from(root, 0, 0);
}
