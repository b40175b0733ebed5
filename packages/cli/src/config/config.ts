import { relative } from "node:path";
import type { Level } from "@uri-template-lint/validator";
import { type IgnoreList, isIgnored, toSlashes } from "../input/gitignore.ts";
import { library } from "../lazy.ts";
import { PARSE_ERROR } from "../lint/reports.ts";
import type { Report } from "../lint/types.ts";
import type { ConfigurableRule, Severities } from "./rules.ts";

/** Findings that a team accepts. A member that is left out matches all. */
export interface Exception {
  readonly file?: string;
  readonly rule?: ConfigurableRule;
  readonly pointer?: string;
}

export interface Config {
  /** The file that it came from. */
  readonly path?: string;
  /** Where its patterns start from. */
  readonly folder: string;
  readonly severities: Severities;
  readonly level?: Level;
  readonly ignored: readonly IgnoreList[];
  readonly exceptions: readonly Exception[];
}

function coversFile(pattern: string, name: string): boolean {
  return name === pattern || library("picomatch").isMatch(name, pattern, { dot: true });
}

/** Whether the configuration says not to report this. */
export function accepts({ folder, ignored, exceptions }: Config, report: Report): boolean {
  return (
    isIgnored(ignored, report.path) ||
    exceptions.some(
      ({ file, rule, pointer }) =>
        report.rule !== PARSE_ERROR &&
        (rule === undefined || rule === report.rule) &&
        (pointer === undefined || `${report.pointer}/`.startsWith(`${pointer}/`)) &&
        (file === undefined || coversFile(file, toSlashes(relative(folder, report.path)))),
    )
  );
}
