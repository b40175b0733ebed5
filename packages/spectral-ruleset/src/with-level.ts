import type { Ruleset } from "./ruleset.ts";

/** A whole ruleset with `template-level` on: a YAML one cannot give options to an inherited rule. */
export function withLevel({ rules }: Ruleset, level: 1 | 2 | 3): Ruleset {
  const rule = rules["template-level"];
  const then = { ...rule.then, functionOptions: { level } };
  return { rules: { ...rules, "template-level": { ...rule, recommended: true, then } } };
}
