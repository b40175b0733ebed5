import { mkdirSync } from "node:fs";
import {
  type Baseline,
  BASELINE_NAME,
  type Config,
  dirname,
  join,
  loadBaseline,
  Refusal,
} from "@uri-template-lint/engine";
import { relative, resolve, type Workspace, writeBaseline } from "@uri-template-lint/engine";
import { replaceFile } from "../disk/write.ts";
import { grouped, reasonOf } from "../outcome.ts";
import { complain } from "../report/terminal.ts";
import type { LintFlags } from "./flags.ts";

/** With --update-baseline there is always one. A new one goes beside the configuration that was found. */
export function findBaseline(
  workspace: Workspace,
  config: Config,
  flags: LintFlags,
): Baseline | undefined {
  if (flags.list) return undefined;
  if (!flags.updateBaseline) return loadBaseline(workspace, flags.baseline);
  const named = flags.baseline ? resolve(workspace.folder, flags.baseline) : undefined;
  const existing =
    named && !workspace.files.kindOf(named) ? undefined : loadBaseline(workspace, named);
  const folder = flags.config === undefined ? config.folder : workspace.folder;
  return existing ?? { path: named ?? join(folder, BASELINE_NAME), entries: new Map() };
}

export function entriesPhrase(amount: number): string {
  return `${grouped(amount)} ${amount === 1 ? "entry" : "entries"}`;
}

export function saveBaseline(baseline: Baseline, earlier: Baseline, folder: string): void {
  const name = relative(folder, baseline.path);
  try {
    mkdirSync(dirname(baseline.path), { recursive: true });
    replaceFile(baseline.path, writeBaseline(baseline));
  } catch (error) {
    throw new Refusal(`Cannot write the baseline ${name}: ${reasonOf(error)}.`);
  }
  const added = [...baseline.entries.keys()].filter((key) => !earlier.entries.has(key)).length;
  const removed = earlier.entries.size + added - baseline.entries.size;
  complain(
    `Wrote ${entriesPhrase(baseline.entries.size)} to ${name}: ${grouped(added)} added, ${grouped(removed)} removed.`,
  );
}
