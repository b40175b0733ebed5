import { type CheckedFile, lintInputs, PARSE_ERROR, type Results } from "@uri-template-lint/engine";
import { staleEntries, updated, withoutAccepted } from "@uri-template-lint/engine";
import { guardOutput, writeReport } from "../disk/output.ts";
import { count, EXIT } from "../outcome.ts";
import { render } from "../report/formats.ts";
import { namesFor } from "../report/names.ts";
import type { Summary } from "../report/summary.ts";
import { complain, print } from "../report/terminal.ts";
import { entriesPhrase, saveBaseline } from "./baseline.ts";
import type { LintFlags } from "./flags.ts";
import { type Plan, planRun } from "./plan.ts";

/** The files with their new findings only, and what to say of entries that are no longer needed. */
async function applyBaseline(
  results: Results,
  plan: Plan,
  flags: LintFlags,
): Promise<[readonly CheckedFile[], notice?: string]> {
  const { baseline, workspace } = plan;
  if (!baseline) return [results.files];
  const stale = await staleEntries(baseline, results, plan);
  // A run that checked nothing, as after a mistyped path, leaves no file behind.
  if (
    flags.updateBaseline &&
    (results.files.length > 0 || (stale.length > 0 && results.failures.length === 0))
  ) {
    const fresh = updated(baseline, results, stale);
    saveBaseline(fresh, baseline, workspace.folder);
    return [withoutAccepted(results.files, fresh)];
  }
  const notice =
    stale[0] &&
    `The baseline has ${entriesPhrase(stale.length).replace(" ", " stale ")}, ` +
      `such as ${stale[0].rule} in ${stale[0].file}. --update-baseline removes what is stale.`;
  return [withoutAccepted(results.files, baseline), notice];
}

function failuresOf(
  results: Results,
  plan: Plan,
  paths: readonly string[],
  flags: LintFlags,
): string[] {
  const failures = [...plan.failures, ...results.failures];
  if (results.files.length + failures.length > 0 || flags.ignoreUnknown) return failures;
  const where = paths.length > 0 ? paths.join(", ") : "this folder";
  return [
    `Nothing to check: ${where} holds no file of a known kind that is not ignored. --help lists the kinds.`,
  ];
}

async function deliver(
  pieces: Iterable<string>,
  what: string,
  { output }: Plan,
  { reached }: Results,
): Promise<void> {
  if (!output) return print(pieces);
  guardOutput(output, reached);
  writeReport(output, pieces);
  complain(`Wrote ${what} to ${output.name}.`);
}

export async function lint(paths: readonly string[], flags: LintFlags): Promise<number> {
  const plan = await planRun(paths, flags);
  const [results, fixed] = flags.fix
    ? await (await import("./fix.ts")).lintAndFix(plan, flags.unsafe ?? false)
    : [await lintInputs(plan.jobs, plan), 0];
  const failures = failuresOf(results, plan, paths, flags);
  const [files, notice] = await applyBaseline({ ...results, failures }, plan, flags);

  const reports = files.flatMap((file) => file.reports);
  const errors = reports.filter(({ severity }) => severity === "error");
  const warnings = reports.length - errors.length;
  const parsed = files.filter(({ templates }) => templates !== undefined);
  const summary: Summary = {
    reports: flags.quiet ? errors : reports,
    warnings,
    accepted: results.files.reduce((sum, file) => sum + file.reports.length, -reports.length),
    files: parsed.map(({ path }) => path),
    templates: parsed.reduce((sum, { templates = 0 }) => sum + templates, 0),
    fixed,
    failures,
    offersFix: !flags.fix,
    stream: plan.output ? undefined : process.stdout,
    ...namesFor(plan.workspace),
  };
  if (flags.list) {
    const { listAsJson, listAsTable } = await import("../report/list.ts");
    const { compactLine } = await import("../report/lines.ts");
    await deliver(
      (flags.format === "json" ? listAsJson : listAsTable)(files, summary),
      "the list",
      plan,
      results,
    );
    for (const report of reports) complain(compactLine(report, summary.nameOf(report.path)));
  } else {
    await deliver(
      await render(flags.format, summary),
      count(summary.reports.length, "finding"),
      plan,
      results,
    );
  }

  if (notice) complain(notice);
  for (const failure of failures) complain(failure);
  const isOverLimit = warnings > (flags.maxWarnings ?? Infinity);
  if (isOverLimit) {
    complain(`Found ${count(warnings, "warning")}; --max-warnings allows ${flags.maxWarnings}.`);
  }
  if (failures.length > 0 || errors.some(({ rule }) => rule === PARSE_ERROR)) return EXIT.failed;
  return errors.length > 0 || isOverLimit ? EXIT.errors : EXIT.clean;
}
