// A URL drops "." and ".." segments, and takes what follows a first "//" for the host.
import { quote } from "../messages/quote.ts";
import type { Written } from "./plan.ts";
import { invalidValue } from "./values.ts";

const DOT_SEGMENT = /(?<=^|[/\\])(?:\.|%2E){1,2}(?=$|[/\\])/gi;

/** Throws when a value changes more of the URL than its own place. `{+x}` is meant to. */
export function checkPlaces(uri: string, written: readonly Written[], hasHost: boolean): void {
  const [path = ""] = uri.split(/[?#]/, 1);
  const held = written.filter(({ behaviour }) => !behaviour.allowsReserved);
  let index = 0;
  for (const { 0: segment, index: start } of path.matchAll(DOT_SEGMENT)) {
    // A variable with no value has no part in it: `..{?q}` means its dots.
    const isBefore = (at: Written): boolean => at.end <= start || at.start === at.end;
    while (index < held.length && isBefore(held[index] as Written)) index++;
    const culprit = held[index];
    if (!culprit || culprit.start >= start + segment.length) continue;
    const what = `gives the segment ${quote(segment)}, which a URL resolves to another path`;
    throw invalidValue(culprit.variable, what, `Check the value. Only "{+name}" may hold a path.`);
  }

  const leading = written.filter(({ start }) => start < 2);
  const culprit = leading.find(({ end }) => end === 1) ?? leading[0];
  const isMeant = hasHost || leading.some(({ behaviour }) => behaviour.allowsReserved);
  if (culprit && !isMeant && path.startsWith("//")) {
    const what = `leaves the first segment empty, so a URL takes the next one for its host`;
    throw invalidValue(culprit.variable, what, "Give it a value that is not empty.");
  }
}
