// Mends files, and checks them again.
import { accessSync, constants } from "node:fs";
import { applyFixes, type CheckedFile, chooseFixes, type Fixable } from "@uri-template-lint/engine";
import {
  lintInputs,
  Refusal,
  relative,
  type Results,
  whyProtected,
} from "@uri-template-lint/engine";
import { quote } from "@uri-template-lint/validator/internal";
import { readBytes } from "../disk/read.ts";
import { replaceFile } from "../disk/write.ts";
import { reasonOf } from "../outcome.ts";
import { complain } from "../report/terminal.ts";
import type { Plan } from "./plan.ts";

/** A fix can bring the next fault of its template to light. */
const MAX_PASSES = 10;

function describeChange({ line, column, rule, fix }: Fixable, name: string): string {
  const { string, suggestion } = fix;
  const mended = string.slice(0, suggestion.start) + suggestion.text + string.slice(suggestion.end);
  return `${name}:${line}:${column}: changed ${quote(string)} to ${quote(mended)} [${rule}]`;
}

function mend(file: CheckedFile, chosen: readonly Fixable[], { workspace, config }: Plan): void {
  const reason = whyProtected(file, workspace, config);
  if (reason) throw new Refusal(reason);
  accessSync(file.realPath, constants.W_OK);
  const fixes = chosen.map(({ fix }) => fix);
  replaceFile(file.realPath, applyFixes(file.path, readBytes(file.realPath), fixes));
  workspace.files.replace(file.realPath);
}

export async function lintAndFix(
  plan: Plan,
  allowsUnsafe: boolean,
): Promise<[Results, fixed: number]> {
  const refused = new Set<string>();
  let results = await lintInputs(plan.jobs, plan);
  let fixed = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = fixed;
    for (const file of results.files) {
      const chosen = refused.has(file.realPath) ? [] : chooseFixes(file.reports, allowsUnsafe);
      if (chosen.length === 0) continue;
      const name = relative(plan.workspace.folder, file.path);
      try {
        mend(file, chosen, plan);
        fixed += chosen.length;
        for (const report of allowsUnsafe ? chosen : []) complain(describeChange(report, name));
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
