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
}

export function refuseConflicts(paths: readonly string[], flags: LintFlags): void {
  if (flags.fix && paths.includes("-")) throw new Refusal("--fix needs files, not standard input.");
  if (flags.unsafe && !flags.fix) throw new Refusal("--unsafe goes with --fix.");
}

export function settingsFrom(flags: LintFlags, config: Config): Settings {
  const severities = { ...config.severities };
  if (flags.level && severities["template-level"] !== "error")
    severities["template-level"] = "warn";
  Object.assign(severities, readRuleFlags(flags.rule ?? []));
  const excerpts = flags.format === "pretty";
  return { kind: flags.kind, severities, level: flags.level ?? config.level, excerpts };
}
