import { lintInputs, PARSE_ERROR } from "@uri-template-lint/engine";
import { guardOutput, writeReport } from "../disk/output.ts";
import { count, EXIT } from "../outcome.ts";
import { render } from "../report/formats.ts";
import { namesFor } from "../report/names.ts";
import type { Summary } from "../report/summary.ts";
import { complain, print } from "../report/terminal.ts";
import type { LintFlags } from "./flags.ts";
import { planRun } from "./plan.ts";

export async function lint(paths: readonly string[], flags: LintFlags): Promise<number> {
  const plan = await planRun(paths, flags);
  const [results, fixed] = flags.fix
    ? await (await import("./fix.ts")).lintAndFix(plan, flags.unsafe ?? false)
    : [await lintInputs(plan.jobs, plan), 0];
  const failures = [...plan.failures, ...results.failures];
  if (results.files.length + failures.length === 0 && !flags.ignoreUnknown) {
    const where = paths.length > 0 ? paths.join(", ") : "this folder";
    failures.push(
      `Nothing to check: ${where} holds no OpenAPI, JSON Schema, HAL or MCP file that is not ignored.`,
    );
  }

  const reports = results.files.flatMap((file) => file.reports);
  const errors = reports.filter(({ severity }) => severity === "error");
  const warnings = reports.length - errors.length;
  const parsed = results.files.filter(({ templates }) => templates !== undefined);
  const summary: Summary = {
    reports: flags.quiet ? errors : reports,
    warnings,
    files: parsed.map(({ path }) => path),
    templates: parsed.reduce((sum, { templates = 0 }) => sum + templates, 0),
    fixed,
    failures,
    offersFix: !flags.fix,
    stream: plan.output ? undefined : process.stdout,
    ...namesFor(plan.workspace),
  };
  const pieces = await render(flags.format, summary);
  if (plan.output) {
    guardOutput(plan.output, results.reached);
    writeReport(plan.output, pieces);
    complain(`Wrote ${count(summary.reports.length, "finding")} to ${flags.output}.`);
  } else {
    await print(pieces);
  }

  for (const failure of failures) complain(failure);
  const isOverLimit = warnings > (flags.maxWarnings ?? Infinity);
  if (isOverLimit) {
    complain(`Found ${count(warnings, "warning")}; --max-warnings allows ${flags.maxWarnings}.`);
  }
  if (failures.length > 0 || errors.some(({ rule }) => rule === PARSE_ERROR)) return EXIT.failed;
  return errors.length > 0 || isOverLimit ? EXIT.errors : EXIT.clean;
}
