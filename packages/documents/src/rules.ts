import type { Rule, Severity } from "./core/rule.ts";
import { FORMATS } from "./formats.ts";

/** Each rule once, though formats share some. */
export const RULES: readonly Rule<RuleId>[] = [
  ...new Set(FORMATS.flatMap((format): readonly Rule<RuleId>[] => format.rules)),
];

export type RuleId = (typeof FORMATS)[number]["rules"][number]["id"];

export interface RuleInfo {
  readonly id: RuleId;
  readonly defaultSeverity: Severity | "off";
  /** What the rule reports, in one sentence of Markdown. */
  readonly description: string;
}

/** Every rule with its default severity. */
export const rules: readonly RuleInfo[] = RULES.map(({ id, defaultSeverity, description }) => ({
  id,
  defaultSeverity,
  description,
}));
