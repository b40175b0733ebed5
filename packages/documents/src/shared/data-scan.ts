// A quick look through example data, most of which has nothing that needs a closer one.
import type { Members } from "../core/node.ts";
import type { Walk } from "../core/walk.ts";

/** A key or a string with a `{`. */
export const HAS_BRACE = 1;
/** A member named `templated`. */
export const HAS_FLAG = 2;
const ANYTHING = HAS_BRACE | HAS_FLAG;

/** Deeper data may hold anything, which also ends a cycle of YAML aliases. */
const MAX_DEPTH = 100;
/** Up to this many members are read again sooner than they are remembered. */
const FEW_MEMBERS = 64;

class DataScan {
  readonly #known = new Map<object, number>();
  #members = 0;

  scan(value: unknown, depth: number): number {
    if (typeof value === "string") return value.includes("{") ? HAS_BRACE : 0;
    if (typeof value !== "object" || value === null) return 0;
    let found = this.#known.get(value);
    if (found !== undefined) return found;
    if (depth > MAX_DEPTH) return ANYTHING;

    found = 0;
    const before = this.#members;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length && found !== ANYTHING; index++, this.#members++) {
        found |= this.scan(value[index], depth + 1);
      }
    } else {
      for (const key in value) {
        this.#members++;
        found |= key === "templated" ? HAS_FLAG : key.includes("{") ? HAS_BRACE : 0;
        found |= this.scan((value as Members)[key], depth + 1);
        if (found === ANYTHING) break;
      }
    }
    if (this.#members - before > FEW_MEMBERS) this.#known.set(value, found);
    return found;
  }
}

const createScan = (): DataScan => new DataScan();

/** What a value may hold, as a set of the flags above. */
export function scanData(value: unknown, walk: Walk): number {
  return walk.state(createScan).scan(value, 0);
}
