import type { DocumentKind } from "@uri-template-lint/documents";
import type { Level } from "@uri-template-lint/validator";
import type { Config } from "../config/config.ts";
import { loadConfig } from "../config/load.ts";
import { readRuleFlags } from "../config/rules.ts";
import { discover, displayName, STANDARD_INPUT } from "../input/discover.ts";
import { readStandardInput } from "../input/read.ts";
import { applyFixes } from "../lint/fix.ts";
import { lintInputs, type Results } from "../lint/inputs.ts";
import { PARSE_ERROR } from "../lint/reports.ts";
import type { Job } from "../lint/types.ts";
import { count, EXIT, reasonOf, Refusal } from "../outcome.ts";
import { type FormatName, render, type Summary } from "../report/formats.ts";
import { writeReport } from "../report/output.ts";
import { complain, print } from "../report/terminal.ts";

export interface LintFlags {
  format: FormatName;
  output?: string;
  quiet?: boolean;
  maxWarnings?: number;
  fix?: boolean;
  rule?: string[];
  level?: Level;
  kind?: DocumentKind;
  ignoreUnknown?: boolean;
  config?: string | false;
}

/** A fix can bring the next fault of its template to light. */
const MAX_FIX_PASSES = 10;

async function planJobs(
  paths: readonly string[],
  flags: LintFlags,
  config: Config,
  failures: string[],
): Promise<Job[]> {
  const severities = { ...config.severities };
  if (flags.level && severities["template-level"] !== "error")
    severities["template-level"] = "warn";
  Object.assign(severities, readRuleFlags(flags.rule ?? []));
  const settings = { kind: flags.kind, severities, level: flags.level ?? config.level };

  const jobs: Job[] = [];
  for (const input of discover(paths.length > 0 ? paths : ["."], config.ignored, failures)) {
    try {
      const bytes = input.path === STANDARD_INPUT ? await readStandardInput() : undefined;
      jobs.push({
        ...settings,
        path: input.path,
        isNamed: input.isNamed && !flags.ignoreUnknown,
        bytes,
      });
    } catch (error) {
      failures.push(`Cannot check ${STANDARD_INPUT}: ${reasonOf(error)}.`);
    }
  }
  return jobs;
}

async function lintAndFix(jobs: readonly Job[], config: Config): Promise<[Results, fixed: number]> {
  const refused = new Map<string, string>();
  let results = await lintInputs(jobs, config);
  let fixed = 0;
  for (let pass = 0; pass < MAX_FIX_PASSES; pass++) {
    const applied = applyFixes(results.reports, refused);
    if (applied === 0) break;
    fixed += applied;
    results = await lintInputs(jobs, config);
  }
  for (const notice of refused.values()) complain(notice);
  return [results, fixed];
}

export async function lint(paths: readonly string[], flags: LintFlags): Promise<number> {
  if (flags.fix && paths.includes("-")) throw new Refusal("--fix needs files, not standard input.");
  const config = loadConfig(flags.config);
  const failures: string[] = [];
  const jobs = await planJobs(paths, flags, config, failures);
  const [results, fixed] = flags.fix
    ? await lintAndFix(jobs, config)
    : [await lintInputs(jobs, config), 0];
  const { reports, files, templates } = results;
  failures.push(...results.failures);
  const unparsed = reports.filter(({ rule }) => rule === PARSE_ERROR);
  if (files.length + unparsed.length + failures.length === 0 && !flags.ignoreUnknown) {
    const where = paths.length > 0 ? paths.join(", ") : "this folder";
    failures.push(
      `Nothing to check: ${where} holds no OpenAPI, JSON Schema, HAL or MCP file that is not ignored.`,
    );
  }

  const errors = reports.filter(({ severity }) => severity === "error");
  const warnings = reports.length - errors.length;
  const summary: Summary = {
    reports: flags.quiet ? errors : reports,
    warnings,
    files: files.map(displayName),
    templates,
    fixed,
    failures,
    offersFix: !flags.fix,
    stream: flags.output === undefined ? process.stdout : undefined,
  };
  const text = await render(flags.format, summary);
  if (flags.output === undefined) {
    await print(text);
  } else {
    const named = jobs.filter(({ isNamed }) => isNamed).map(({ path }) => path);
    const inputs = [...named, ...files, ...unparsed.map(({ path }) => path), config.path ?? ""];
    writeReport(flags.output, text, inputs);
    complain(`Wrote ${count(summary.reports.length, "finding")} to ${flags.output}.`);
  }

  for (const failure of failures) complain(failure);
  const isOverLimit = warnings > (flags.maxWarnings ?? Infinity);
  if (isOverLimit) {
    complain(`Found ${count(warnings, "warning")}; --max-warnings allows ${flags.maxWarnings}.`);
  }
  if (failures.length + unparsed.length > 0) return EXIT.failed;
  return errors.length > 0 || isOverLimit ? EXIT.errors : EXIT.clean;
}
