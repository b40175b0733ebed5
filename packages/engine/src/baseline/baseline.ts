// Findings that a team has accepted for now, so that only new ones fail a run.
import type { CheckedFile, Report } from "../check/types.ts";
import { PARSE_ERROR } from "../config/rules.ts";
import { below, dirname, relative } from "../files/paths.ts";

export const BASELINE_NAME = "uri-template-lint.baseline.json";

/** No line, message or count: moving text changes nothing, and one fix hides no new fault. */
export interface Entry {
  /** From the baseline's folder. */
  readonly file: string;
  readonly rule: string;
  readonly pointer: string;
  readonly code?: string;
}

export interface Baseline {
  readonly path: string;
  /** By `keyOf`. An entry keeps any other member that a user has given it. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** The file's own other members. */
  readonly rest?: object;
}

/** Keys sort by file, then by rule, pointer and code. */
export function keyOf({ file, rule, pointer, code = "" }: Entry): string {
  return `${file}\0${rule}\0${pointer}\0${code}`;
}

/** A file has one name here, whichever link led to it. */
export function nameIn({ path }: Baseline, file: Pick<CheckedFile, "path" | "realPath">): string {
  return below(dirname(path), file.realPath) ?? relative(dirname(path), file.path);
}

function toEntry(file: string, { rule, pointer, code }: Report): Entry {
  return { file, rule, pointer, code };
}

/** A file that does not parse has not been checked, so there is nothing in it to accept. */
export function entriesOf(baseline: Baseline, files: readonly CheckedFile[]): Entry[] {
  return files.flatMap((file) => {
    const name = nameIn(baseline, file);
    return file.reports
      .filter(({ rule }) => rule !== PARSE_ERROR)
      .map((report) => toEntry(name, report));
  });
}

export function withoutAccepted(
  files: readonly CheckedFile[],
  baseline: Baseline | undefined,
): readonly CheckedFile[] {
  if (!baseline) return files;
  return files.map((file) => {
    const name = nameIn(baseline, file);
    const isNew = (report: Report): boolean =>
      report.rule === PARSE_ERROR || !baseline.entries.has(keyOf(toEntry(name, report)));
    return { ...file, reports: file.reports.filter(isNew) };
  });
}
