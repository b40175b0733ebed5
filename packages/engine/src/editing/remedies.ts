// The edits that an editor offers for a finding. Each is tried on a draft first.
import type { Fix, Report } from "../check/types.ts";
import type { Source } from "../files/source.ts";
import { applyFixes } from "../fix/apply.ts";
import { Refusal } from "../refusal.ts";
import { edited } from "./edited.ts";
import { type MarkerEdit, markerEdits } from "./marker.ts";

/** The findings of a file's roots, in every file that they reach. */
export type ReportsWith = (source: Source) => readonly Report[];

/** Whether fixes pass the guards of `--fix`: the file still parses, and nothing else changes. */
export function areSound({ path, text }: Source, fixes: readonly Fix[]): boolean {
  try {
    applyFixes(path, text, fixes);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function identify({ path, rule, pointer, code }: Report): string {
  return JSON.stringify([path, rule, pointer, code]);
}

/** The nearest marker that silences the finding and causes no other, as one among names would. */
export function markerFor(
  source: Source,
  report: Report,
  reportsWith: ReportsWith,
): MarkerEdit | undefined {
  const others = new Set(reportsWith(source).map(identify));
  others.delete(identify(report));
  for (const marker of markerEdits(source, report)) {
    const draft = edited(source, [marker.edit]);
    if (!draft.fault && reportsWith(draft).every((left) => others.has(identify(left))))
      return marker;
  }
  return undefined;
}
