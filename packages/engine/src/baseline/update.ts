// Which entries have outlived their findings, and the baseline that a run leaves.
import { checkThroughRoots, type Results, type Run } from "../check/inputs.ts";
import { mergeFiles } from "../check/results.ts";
import type { Job, Settings } from "../check/types.ts";
import { settingOf } from "../config/rules.ts";
import { dirname, resolve } from "../files/paths.ts";
import { isIgnored } from "../project/ignore-list.ts";
import { type Baseline, entriesOf, type Entry, keyOf, nameIn } from "./baseline.ts";

interface FinishedRun extends Run {
  readonly jobs: readonly Job[];
  readonly settings: Settings;
}

/** An entry is stale when its file is gone or ignored, or when its rule ran there and did not report it. */
export async function staleEntries(
  baseline: Baseline,
  { files, failures }: Results,
  run: FinishedRun,
): Promise<Entry[]> {
  const { host } = run.workspace.files;
  const pathOf = ({ file }: Entry): string => resolve(dirname(baseline.path), file);
  const isGone = (entry: Entry): boolean =>
    host.kindOf(pathOf(entry)) === undefined || isIgnored(run.config.ignored, pathOf(entry));
  // What could not be read may be the only way to another file's finding.
  if (failures.length > 0 || files.some(({ templates }) => templates === undefined))
    return [...baseline.entries.values()].filter(isGone);
  const inputs = run.jobs.map(({ path }) => ({ path, realPath: path }));
  const seen = new Set([...files, ...inputs].map((file) => nameIn(baseline, file)));
  const live = new Set(entriesOf(baseline, files).map(keyOf));
  const unmet = [...baseline.entries.values()].filter((entry) => {
    if (!seen.has(entry.file)) return isGone(entry);
    return (
      !live.has(keyOf(entry)) && (settingOf(entry.rule, run.settings.severities) ?? "off") !== "off"
    );
  });

  // A description that is not in this run may lead to a finding in a file that is.
  const shared = [...new Set(unmet.filter(({ file }) => seen.has(file)).map(pathOf))];
  if (shared.length === 0) return unmet;
  const through = await checkThroughRoots(shared, run.jobs, run);
  if (through.broken.length > 0) return unmet.filter(isGone);
  const elsewhere = mergeFiles(through.files, run.config);
  const stillLive = new Set(entriesOf(baseline, elsewhere).map(keyOf));
  return unmet.filter((entry) => !stillLive.has(keyOf(entry)));
}

export function updated(baseline: Baseline, { files }: Results, stale: readonly Entry[]): Baseline {
  const entries = new Map(baseline.entries);
  for (const entry of stale) entries.delete(keyOf(entry));
  for (const entry of entriesOf(baseline, files)) {
    if (!entries.has(keyOf(entry))) entries.set(keyOf(entry), entry);
  }
  return { ...baseline, entries };
}
