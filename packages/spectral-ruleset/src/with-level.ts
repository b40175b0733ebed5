import type { Ruleset } from "./ruleset.ts";

/** A whole ruleset with `template-level` on: a YAML one cannot give options to an inherited rule. */
export function withLevel({ rules }: Ruleset, level: 1 | 2 | 3): Ruleset {
  // Rules with the same level share a walk.
  const entries = Object.entries(rules).map(([id, rule]) => {
    const recommended = rule.recommended || id === "template-level";
    return [id, { ...rule, recommended, then: { ...rule.then, functionOptions: { level } } }];
  });
  return { rules: Object.fromEntries(entries) as Ruleset["rules"] };
}
