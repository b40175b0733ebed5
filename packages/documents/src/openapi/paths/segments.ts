// The segments of a path as patterns, and the URLs that two of them have in common.
import type { PathTemplate } from "./grammar.ts";

/** The fixed text around a segment's placeholders: `["v", ".json"]` for `v{n}.json`. */
export type Segment = readonly string[];

/** Stands for a placeholder. It can be in no fixed text, since that has no braces. */
const HOLE = "{";
const SAMPLE_VALUE = "1";

export function segmentsOf({ text, literals }: PathTemplate): Segment[] {
  const shape = literals.map(({ start, end }) => text.slice(start, end)).join(HOLE);
  return shape.split("/").map((segment) => segment.split(HOLE));
}

export function shapeOf(segment: Segment): string {
  return segment.join(HOLE);
}

export function headOf(segment: Segment): string {
  return segment[0] ?? "";
}

export function tailOf(segment: Segment): string {
  return segment.at(-1) ?? "";
}

/** Whether `general` matches all that `specific` does. A placeholder takes one character or more. */
export function covers(general: Segment, specific: Segment): boolean {
  const text = shapeOf(specific);
  if (general.length === 1) return text === headOf(general);
  if (!text.startsWith(headOf(general)) || !text.endsWith(tailOf(general))) return false;
  let position = headOf(general).length;
  for (const middle of general.slice(1, -1)) {
    const found = position < text.length ? text.indexOf(middle, position + 1) : -1;
    if (found < 0) return false;
    position = found + middle.length;
  }
  return position < text.length - tailOf(general).length;
}

/** A text that both segments match, if there is one. */
export function commonText(a: Segment, b: Segment): string | undefined {
  if (covers(a, b)) return b.join(SAMPLE_VALUE);
  if (covers(b, a)) return a.join(SAMPLE_VALUE);
  if (a.length === 1 || b.length === 1) return undefined;
  const longer = (x: string, y: string): string => (x.length > y.length ? x : y);
  const middles = [...a.slice(1, -1), ...b.slice(1, -1)];
  const text = [longer(headOf(a), headOf(b)), ...middles, longer(tailOf(a), tailOf(b))].join(
    SAMPLE_VALUE,
  );
  return covers(a, [text]) && covers(b, [text]) ? text : undefined;
}
