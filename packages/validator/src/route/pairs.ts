// Parameters that are known by name, in a query or after semicolons.
import type { Variable } from "./route.ts";
import { assign, type RawPair, type Reader, type Reading } from "./values.ts";

export interface Pair {
  readonly text: string;
  readonly rawKey: string;
  readonly raw: string;
  /** Decoded. Undefined when its escapes are broken. */
  readonly key: string | undefined;
  /** Whether the template has this name. */
  isKnown: boolean;
  /** Whether a parameter that the template writes out has used it up. */
  isTaken: boolean;
}

export function toPairs(whole: string, separator: string, reader: Reader): Pair[] {
  const pairs: Pair[] = [];
  for (let start = 0; start < whole.length;) {
    const found = whole.indexOf(separator, start);
    const text = found < 0 ? whole.slice(start) : whole.slice(start, found);
    start += text.length + 1;
    if (text === "") continue;
    const equals = text.indexOf("=");
    const rawKey = equals < 0 ? text : text.slice(0, equals);
    const raw = equals < 0 ? "" : text.slice(equals + 1);
    pairs.push({ text, rawKey, raw, key: reader.decode(rawKey), isKnown: false, isTaken: false });
  }
  return pairs;
}

/** Marks the pairs under `key` as known, and gives those that are still to be had. */
export function claim(pairs: readonly Pair[], key: string): Pair[] {
  const own = [];
  for (const pair of pairs) {
    if (pair.key !== key) continue;
    pair.isKnown = true;
    if (!pair.isTaken) own.push(pair);
  }
  return own;
}

/** Gives each variable the pairs of its name. An exploded map is left for `readLeftOver`. */
export function readNamed(
  variables: readonly Variable[],
  pairs: readonly Pair[],
  reader: Reader,
  values: Reading,
): boolean {
  for (const variable of variables) {
    if (variable.shape === "map" && variable.explode) continue;
    const own = claim(pairs, variable.key);
    if (own.length === 0) continue;
    const value =
      variable.shape === "list"
        ? reader.list(
            own.map(({ raw }) => raw),
            variable,
          )
        : reader.value((own[0] as Pair).raw, variable, ",");
    if (!assign(values, variable, value)) return false;
  }
  return true;
}

/** Gives the unknown pairs to the exploded map. Without one, only `ignores` lets them pass. */
export function readLeftOver(
  variables: readonly Variable[],
  pairs: readonly Pair[],
  reader: Reader,
  values: Reading,
  ignores: boolean,
): boolean {
  const map = variables.find(({ shape, explode }) => shape === "map" && explode);
  if (!map) return ignores || pairs.every(({ isKnown }) => isKnown);
  const left = pairs.flatMap(({ isKnown, rawKey, raw }): RawPair[] =>
    isKnown ? [] : [[rawKey, raw]],
  );
  return left.length === 0 || assign(values, map, reader.map(left, map));
}
