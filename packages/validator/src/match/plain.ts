// The fast path: one pass over a URI whose variables each have a place of their own.
// It only ever accepts, and leaves everything else to the search.
import type { Part } from "../types/syntax.ts";
import type { MatchedValue } from "../types/values.ts";
import { matchPath, type PathStep, toPathSteps } from "./plain-path.ts";
import { matchQuery, type PlainQuery, toPlainQuery } from "./plain-query.ts";

export interface Plain {
  readonly path: readonly PathStep[];
  readonly query: PlainQuery | undefined;
  /** False after `{+x}`, to which the search would give a map's parameters. */
  readonly takesMap: boolean;
  /** Whether it has an `{x*}`, whose meaning the option `spanSegments` changes. */
  readonly hasBareList: boolean;
}

function hasDistinctNames(parts: readonly Part[]): boolean {
  const names = new Set<string>(["__proto__"]);
  return parts.every(
    (part) =>
      part.type === "literal" ||
      part.variables.every(({ name }) => names.size < names.add(name).size),
  );
}

function splitAtQuery(parts: readonly Part[]): [path: readonly Part[], query: readonly Part[]] {
  const index = parts.findIndex((part) =>
    part.type === "literal" ? part.text.includes("?") : part.operator === "?",
  );
  const part = parts[index];
  if (!part) return [parts, []];
  const mark = part.type === "literal" ? part.text.indexOf("?") : 0;
  if (part.type === "expression" || mark === 0) return [parts.slice(0, index), parts.slice(index)];
  return [
    [...parts.slice(0, index), { ...part, text: part.text.slice(0, mark) }],
    [{ ...part, text: part.text.slice(mark) }, ...parts.slice(index + 1)],
  ];
}

export function toPlain(parts: readonly Part[]): Plain | undefined {
  if (!hasDistinctNames(parts)) return undefined;
  // A last `{#x}` is left out here: a URI that fills it goes to the search.
  const last = parts.at(-1);
  const hasFragment = last?.type === "expression" && last.operator === "#";
  const [before, after] = splitAtQuery(hasFragment ? parts.slice(0, -1) : parts);
  const path = toPathSteps(before);
  if (!path) return undefined;
  if (path.some(({ text }) => text.includes("#")) && (hasFragment || after.length > 0))
    return undefined;
  const query = after.length > 0 ? toPlainQuery(after) : undefined;
  if (after.length > 0 && !query) return undefined;
  const forms = path.map(({ form }) => form);
  return { path, query, takesMap: !forms.includes("rest"), hasBareList: forms.includes("commas") };
}

export function matchPlain(
  { path, query, takesMap }: Plain,
  uri: string,
  dropsUnknown: boolean,
): Record<string, MatchedValue> | undefined {
  const values: Record<string, MatchedValue> = {};
  const found = query || !takesMap ? uri.indexOf("?") : -1;
  const mark = found < 0 ? uri.length : found;
  const isMatch =
    matchPath(path, uri, mark, values) &&
    (query ? matchQuery(query, uri, mark, values, { takesMap, dropsUnknown }) : found < 0);
  return isMatch ? values : undefined;
}
