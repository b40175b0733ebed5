// Which of two routes that match a URI is the more specific.
import type { Cut } from "./fit.ts";
import { isOptional, type Piece, type Route, spansSegments, variablesIn } from "./route.ts";

/** More than any count of characters. */
const TIER = 2 ** 32;

/**
 * A score for each segment of a path: highest for fixed text, lowest under a variable that may
 * span segments, and within those by the number of fixed characters.
 */
export function scoreSegments(path: string, cuts: readonly Cut[]): number[] {
  const scores: number[] = [];
  let start = 0;
  let first = 0;
  for (const { length } of path.split("/")) {
    const end = start + length;
    let fixed = length;
    let tier = 2;
    while ((cuts[first]?.end ?? Infinity) < start) first++;
    for (let index = first, cut = cuts[index]; cut && cut.start <= end; cut = cuts[++index]) {
      const taken = Math.min(end, cut.end) - Math.max(start, cut.start);
      fixed -= taken;
      if (taken > 0 || length === 0) tier = Math.min(tier, spansSegments(cut.piece) ? 0 : 1);
    }
    scores.push(tier * TIER + fixed);
    start = end + 1;
  }
  return scores;
}

/** What tells routes apart whose paths score the same, from the weightiest down. */
export function scoreTies({ path, query, fragment, index }: Route): number[] {
  const written = [...(query?.required.map(({ pieces }) => pieces) ?? []), fragment ?? []];
  const isText = ({ type }: Piece): boolean => type === "text";
  return [
    query?.required.length ?? 0,
    written.filter((pieces) => pieces.some(isText)).length,
    written.filter((pieces) => pieces.length > 0 && pieces.every(isText)).length,
    path.flatMap(variablesIn).filter(({ pattern }) => pattern).length,
    -path.filter(isOptional).length,
    -index,
  ];
}

/** For `sort`: the higher scores first. */
export function compareScores(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((score, at) => score !== b[at]);
  return index < 0 ? 0 : (b[index] as number) - (a[index] as number);
}
