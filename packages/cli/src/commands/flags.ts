import type { DocumentKind } from "@uri-template-lint/documents";
import { type Config, readRuleFlags, Refusal, type Settings } from "@uri-template-lint/engine";
import type { Level } from "@uri-template-lint/validator";
import type { FormatName } from "../report/formats.ts";

export interface LintFlags {
  format: FormatName;
  output?: string;
  quiet?: boolean;
  maxWarnings?: number;
  fix?: boolean;
  unsafe?: boolean;
  rule?: string[];
  level?: Level;
  kind?: DocumentKind;
  ignoreUnknown?: boolean;
  config?: string | false;
  baseline?: string | false;
  updateBaseline?: boolean;
  list?: boolean;
  explain?: string;
}

export function refuseConflicts(paths: readonly string[], flags: LintFlags): void {
  if (flags.fix && paths.includes("-")) throw new Refusal("--fix needs files, not standard input.");
  if (flags.unsafe && !flags.fix) throw new Refusal("--unsafe goes with --fix.");
  if (flags.updateBaseline && paths.includes("-"))
    throw new Refusal("--update-baseline needs files, not standard input.");
  if (flags.updateBaseline && flags.baseline === false)
    throw new Refusal("--update-baseline cannot go with --no-baseline.");
  if (flags.list && (flags.fix || flags.updateBaseline)) {
    throw new Refusal("--list changes no file, so it cannot go with --fix or --update-baseline.");
  }
  if (flags.list && !["pretty", "compact", "json"].includes(flags.format)) {
    throw new Refusal(
      `--list prints a table or, with --format json, an array. It has no ${flags.format} form.`,
    );
  }
}

export function settingsFrom(flags: LintFlags, config: Config): Settings {
  const severities = { ...config.severities };
  if (flags.level && severities["template-level"] !== "error")
    severities["template-level"] = "warn";
  Object.assign(severities, readRuleFlags(flags.rule ?? []));
  const excerpts = flags.format === "pretty";
  return {
    kind: flags.kind,
    severities,
    level: flags.level ?? config.level,
    excerpts,
    safeFixesOnly: !flags.unsafe,
    lists: flags.list,
  };
}
