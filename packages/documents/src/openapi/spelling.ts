import type { Span } from "@uri-template-lint/validator";
import { guess, nearest, quote } from "@uri-template-lint/validator/internal";
import type { References } from "../core/references.ts";
import type { Problem } from "../core/rule.ts";

/** How many comparisons one description may spend, so that many faults take linear time. */
const MAX_COMPARISONS = 500_000;

const spent = new WeakMap<References, number>();

/** `nearest`, until the description's budget is spent. `candidates` is not read after that. */
export function nearestWithin(
  references: References,
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  const before = spent.get(references) ?? 0;
  if (before > MAX_COMPARISONS) return undefined;
  const names = [...candidates];
  spent.set(references, before + names.length);
  return nearest(name, names);
}

export function wholeOf(text: string): Span {
  return { start: 0, end: text.length };
}

/** The help and the edit for a near spelling, or else the help for having none. */
export function respell(
  at: Span,
  meant: string | undefined,
  otherwise: string,
): Pick<Problem, "help" | "suggestion"> {
  if (meant === undefined) return { help: otherwise };
  return { help: `Write ${quote(meant)}.`, suggestion: guess(at, meant) };
}
