// Chooses how much of each finding the report for people shows.
import type { Report } from "@uri-template-lint/engine";

/** Of findings of one kind, so many are shown in full: in one file, and in the whole run. */
const SHOWN_IN_FILE = 3;
const FRAMES_IN_RUN = 20;
/** To fold fewer would save no room. */
const LEAST_FOLDED = 2;

export type Shown =
  | { readonly as: "frame" | "line"; readonly report: Report }
  | { readonly as: "count"; readonly report: Report; readonly amount: number };

export function kindOf({ rule, code }: Report): string {
  return `${rule} ${code}`;
}

/** Gives each key's count so far, starting at 1. */
function counter(): (key: string) => number {
  const counts = new Map<string, number>();
  return (key) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) ?? 0;
}

/** A repeated error shrinks to a line. Repeated warnings shrink to their count. */
export function fold(reports: readonly Report[]): Shown[] {
  const keyOf = (report: Report): string => `${kindOf(report)} ${report.path}`;
  const [countAll, countInFile, countFrames] = [counter(), counter(), counter()];
  const totals = new Map<string, number>();
  for (const report of reports) totals.set(keyOf(report), countAll(keyOf(report)));

  return reports.flatMap((report): Shown | Shown[] => {
    const amount = (totals.get(keyOf(report)) ?? 0) - SHOWN_IN_FILE;
    const place = countInFile(keyOf(report));
    const isFolded = amount >= LEAST_FOLDED && place > SHOWN_IN_FILE;
    if (isFolded) return report.severity === "error" ? { as: "line", report } : [];
    const shown: Shown = {
      as: countFrames(kindOf(report)) > FRAMES_IN_RUN ? "line" : "frame",
      report,
    };
    const isLast = report.severity === "warn" && amount >= LEAST_FOLDED && place === SHOWN_IN_FILE;
    return isLast ? [shown, { as: "count", report, amount }] : shown;
  });
}
