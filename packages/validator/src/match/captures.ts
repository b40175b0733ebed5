// What the search has read so far, and whether the uses of one variable agree.
import type { Bound, Defined } from "../expand/values.ts";
import type { MatchOptions } from "../types/values.ts";
import type { Graph, Occurrence } from "./graph.ts";
import { readingsOf, spell, toMatchedValue } from "./readings.ts";

export interface Attempt {
  readonly graph: Graph;
  readonly uri: string;
  /** `exact` accepts only the encoding that the template itself would give. */
  readonly mode: "exact" | "lenient";
  /** Takes the natural readings of ambiguous text for the only ones, which prunes far more. */
  readonly presumes: boolean;
  readonly bound: Bound | undefined;
  readonly transform: MatchOptions<unknown>["transform"];
}

/** An occurrence that has been read, linked to the one before it. */
export interface Capture {
  readonly occurrence: Occurrence;
  readonly readings: readonly (Defined | undefined)[];
  readonly spelling: string | undefined | null;
  /** Set at a variable's last occurrence, when it has a value. */
  readonly result: unknown;
  readonly previous: Capture | undefined;
}

type Sighting = Pick<Capture, "occurrence" | "readings" | "spelling">;

function earlierSightings(occurrence: Occurrence, captures: Capture | undefined): Sighting[] {
  const sightings = [];
  for (let seen = occurrence.isRepeated && captures; seen; seen = seen.previous) {
    if (seen.occurrence.variable.name === occurrence.variable.name) sightings.unshift(seen);
  }
  return sightings;
}

/** Whether a sighting's readings are sure to include the whole value. */
function isConclusive(
  { occurrence: { variable, behaviour }, spelling }: Sighting,
  presumes: boolean,
): boolean {
  if (spelling === undefined) return true;
  const isAmbiguous = behaviour.allowsReserved || (variable.explode && behaviour.separator === ".");
  return variable.prefix === undefined && (presumes || !isAmbiguous);
}

/** The only texts that a repeated variable can have here, where an earlier use settles them. */
export function expectedSpellings(
  { presumes }: Attempt,
  occurrence: Occurrence,
  captures: Capture | undefined,
): (string | undefined | null)[] | undefined {
  const settled = earlierSightings(occurrence, captures).find((seen) =>
    isConclusive(seen, presumes),
  );
  return settled?.readings.map((value) => spell(value, occurrence));
}

/** Whether each later use of the variable could find this value in the rest of the URI. */
function recurs(value: Defined | undefined, { next }: Occurrence, rest: string): boolean {
  for (let later = next; later; later = later.next) {
    const spelling = spell(value, later);
    if (spelling === null || !rest.includes(spelling ?? "")) return false;
  }
  return true;
}

/** Reads one occurrence that stops at `end`. Undefined when it contradicts the rest or is refused. */
export function capture(
  { uri, mode, presumes, bound, transform }: Attempt,
  occurrence: Occurrence,
  text: string | undefined,
  end: number,
  previous: Capture | undefined,
): Capture | undefined {
  const { name } = occurrence.variable;
  let readings = text === undefined ? [undefined] : readingsOf(text, occurrence);
  if (mode === "exact" && text !== undefined) {
    readings = (readings as Defined[]).filter((value) => spell(value, occurrence) === text);
  }
  if (readings.length === 0) return undefined;

  const spelling = mode === "exact" ? text : spell(readings[0], occurrence);
  const sighting = { occurrence, readings, spelling };
  if (mode === "exact" && occurrence.next && isConclusive(sighting, presumes)) {
    if (!readings.some((value) => recurs(value, occurrence, uri.slice(end)))) return undefined;
  }
  const sightings = [...earlierSightings(occurrence, previous), sighting];
  const fixed = bound?.get(name);
  const candidates = fixed === undefined ? sightings.flatMap((seen) => seen.readings) : [fixed];
  const index =
    sightings.length === 1 && fixed === undefined
      ? 0
      : candidates.findIndex((value) =>
          sightings.every((seen) => spell(value, seen.occurrence) === seen.spelling),
        );
  if (index < 0 && (!occurrence.next || sightings.some((seen) => isConclusive(seen, presumes))))
    return undefined;

  const value = !occurrence.next && fixed === undefined ? candidates[index] : undefined;
  if (value === undefined) return { ...sighting, result: undefined, previous };
  const result = transform ? transform(toMatchedValue(value), name) : toMatchedValue(value);
  return result === undefined ? undefined : { ...sighting, result, previous };
}

export function toResult(captures: Capture | undefined): Record<string, unknown> {
  const pairs: [string, unknown][] = [];
  for (let seen = captures; seen; seen = seen.previous) {
    if (seen.result !== undefined) pairs.push([seen.occurrence.variable.name, seen.result]);
  }
  return Object.fromEntries(pairs.reverse());
}
