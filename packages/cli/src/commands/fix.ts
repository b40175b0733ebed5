// Mends files, and checks them again.
import { applyFixes, type CheckedFile, chooseFixes } from "@uri-template-lint/engine";
import {
  lintInputs,
  Refusal,
  relative,
  type Results,
  whyProtected,
} from "@uri-template-lint/engine";
import { readBytes } from "../disk/read.ts";
import { replaceFile } from "../disk/write.ts";
import { reasonOf } from "../outcome.ts";
import { complain } from "../report/terminal.ts";
import { type Change, KeyGuard, toChanges } from "./changes.ts";
import type { Plan } from "./plan.ts";

/** A fix can bring the next fault of its template to light. */
const MAX_PASSES = 10;

function describeChange({ reports, before, after }: Change, name: string): string {
  const [{ line, column }] = reports;
  const rules = [...new Set(reports.map(({ rule }) => rule))].join(", ");
  // In full, since what was changed may lie at the end.
  return `${name}:${line}:${column}: changed "${before}" to "${after}" [${rules}]`;
}

function mend(file: CheckedFile, changes: readonly Change[], { workspace }: Plan): void {
  const fixes = changes.flatMap(({ reports }) => reports.map(({ fix }) => fix));
  replaceFile(file.realPath, applyFixes(file.path, readBytes(file.realPath), fixes));
  workspace.files.replace(file.realPath);
}

export async function lintAndFix(
  plan: Plan,
  allowsUnsafe: boolean,
): Promise<[Results, fixed: number]> {
  const refused = new Set<string>();
  const spared = new Set<string>();
  let results = await lintInputs(plan.jobs, plan);
  let fixed = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = fixed;
    const guard = new KeyGuard(plan.workspace.files, results.files);
    for (const file of results.files) {
      const chosen = refused.has(file.realPath) ? [] : chooseFixes(file.reports, allowsUnsafe);
      if (chosen.length === 0) continue;
      const name = relative(plan.workspace.folder, file.path);
      try {
        const reason = whyProtected(file, plan.workspace, plan.config);
        if (reason) throw new Refusal(reason);
        const harmOf = guard.for(file);
        const changes = toChanges(chosen).filter((change) => {
          const [harm, [{ line, pointer }]] = [harmOf(change), change.reports];
          if (harm && spared.size < spared.add(`${name}#${pointer}`).size)
            complain(`Left ${name} unchanged at line ${line}: ${harm}.`);
          return !harm;
        });
        if (changes.length > 0) mend(file, changes, plan);
        for (const change of changes) {
          fixed += change.reports.length;
          if (allowsUnsafe) complain(describeChange(change, name));
        }
      } catch (error) {
        refused.add(file.realPath);
        complain(`Left ${name} unchanged: ${reasonOf(error)}.`);
      }
    }
    if (fixed === before) break;
    results = await lintInputs(plan.jobs, plan);
  }
  return [results, fixed];
}
