import type { Level } from "@uri-template-lint/validator";
import { relative } from "../files/paths.ts";
import type { IgnoreList } from "../project/ignore-list.ts";
import { type ConfigurableRule, PARSE_ERROR, type Severities } from "./rules.ts";

/** Findings that a team accepts. A member that is left out matches all. */
export interface Exception {
  readonly coversFile?: (name: string) => boolean;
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

/** Whether an exception of the configuration covers a finding. */
export function isExcepted(
  { folder, exceptions }: Config,
  finding: { readonly path: string; readonly rule: string; readonly pointer: string },
): boolean {
  return exceptions.some(
    ({ coversFile, rule, pointer }) =>
      finding.rule !== PARSE_ERROR &&
      (rule === undefined || rule === finding.rule) &&
      (pointer === undefined || `${finding.pointer}/`.startsWith(`${pointer}/`)) &&
      (coversFile === undefined || coversFile(relative(folder, finding.path))),
  );
}
