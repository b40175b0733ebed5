// Parameters that are known by name, in a query or after semicolons.
import { splitPair } from "../match/readings.ts";
import type { Variable } from "./route.ts";
import { assign, type RawPair, type Reader, type Reading } from "./values.ts";

export interface Pair {
  readonly text: string;
  readonly raw: RawPair;
  /** Decoded. Undefined when its escapes are broken. */
  readonly key: string | undefined;
  /** Whether the template has this name. */
  isKnown: boolean;
  /** Whether a parameter that the template writes out has used it up. */
  isTaken: boolean;
}

export function toPairs(text: string, separator: string, reader: Reader): Pair[] {
  const pairs: Pair[] = [];
  for (const item of text.split(separator)) {
    if (item === "") continue;
    const raw = splitPair(item);
    pairs.push({ text: item, raw, key: reader.decode(raw[0]), isKnown: false, isTaken: false });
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
  return variables.every((variable) => {
    if (variable.shape === "map" && variable.explode) return true;
    const items = claim(pairs, variable.key).map(({ raw }) => raw[1] ?? "");
    const [first] = items;
    if (first === undefined) return true;
    const isList = variable.shape === "list";
    const value = isList ? reader.list(items, variable) : reader.value(first, variable, ",");
    return assign(values, variable, value);
  });
}

/** Gives the unknown pairs to the exploded map. Without one, only `ignores` lets them pass. */
export function readLeftOver(
  variables: readonly Variable[],
  pairs: readonly Pair[],
  reader: Reader,
  values: Reading,
  ignores: boolean,
): boolean {
  const left = pairs.filter(({ isKnown }) => !isKnown).map(({ raw }) => raw);
  if (left.length === 0) return true;
  const map = variables.find(({ shape, explode }) => shape === "map" && explode);
  return map ? assign(values, map, reader.map(left, map)) : ignores;
}
