import { closestMatch } from "leven";

const MAX_COMPARED_LENGTH = 100;

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_. ]/g, "");
}

/** The candidate that `name` is probably a misspelling of. Case and separators do not count. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const folded = fold(name);
  if (folded.length > MAX_COMPARED_LENGTH) return undefined;
  const maxDistance = folded.length < 3 ? 0 : folded.length < 5 ? 1 : 2;
  const spellings = candidates.map(fold);
  if (spellings.includes(folded)) return candidates[spellings.indexOf(folded)];
  const match = maxDistance > 0 ? closestMatch(folded, spellings, { maxDistance }) : undefined;
  return match === undefined ? undefined : candidates[spellings.indexOf(match)];
}
