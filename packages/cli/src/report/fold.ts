// Chooses how much of each finding the report for people shows.
import type { Report } from "@uri-template-lint/engine";

/** Of findings of one kind, so many are shown in full: in one file, and in the whole run. */
const SHOWN_IN_FILE = 3;
const FRAMES_IN_RUN = 20;
/** A finding whose very message stands more often than this gets one line for each file. */
const LINES_IN_RUN = 100;
/** To fold fewer would save no room. */
const LEAST_FOLDED = 2;

export type Shown =
  | { readonly as: "frame"; readonly report: Report }
  | { readonly as: "line"; readonly report: Report; readonly alike?: Report[] }
  | { readonly as: "count"; readonly report: Report; readonly amount: number };

export function kindOf({ rule, code }: Report): string {
  return `${rule} ${code}`;
}

class Tally {
  readonly #counts = new Map<string, number>();

  get(key: string): number {
    return this.#counts.get(key) ?? 0;
  }

  add(key: string): number {
    this.#counts.set(key, this.get(key) + 1);
    return this.get(key);
  }
}

function kindInFile(report: Report): string {
  return `${kindOf(report)} ${report.path}`;
}

/** A repeated error shrinks to a line, or to its place. Repeated warnings shrink to their count. */
export function fold(reports: readonly Report[]): Shown[] {
  const [totals, messages, inFile, frames] = [new Tally(), new Tally(), new Tally(), new Tally()];
  for (const report of reports) {
    totals.add(kindInFile(report));
    messages.add(report.message);
  }
  const lists = new Map<string, Report[]>();
  const shown: Shown[] = [];

  const addLine = (report: Report): void => {
    let alike: Report[] | undefined;
    if (messages.get(report.message) > LINES_IN_RUN) {
      const key = `${kindInFile(report)} ${report.message}`;
      if (lists.get(key)?.push(report) !== undefined) return;
      lists.set(key, (alike = []));
    }
    shown.push({ as: "line", report, alike });
  };

  for (const report of reports) {
    const amount = totals.get(kindInFile(report)) - SHOWN_IN_FILE;
    const beyond = amount < LEAST_FOLDED ? -1 : inFile.add(kindInFile(report)) - SHOWN_IN_FILE;
    const isWarning = report.severity === "warn";
    if (beyond > 0 && isWarning) continue;
    if (beyond > 0 || frames.add(kindOf(report)) > FRAMES_IN_RUN) addLine(report);
    else shown.push({ as: "frame", report });
    if (beyond === 0 && isWarning) shown.push({ as: "count", report, amount });
  }
  return shown;
}
