import { DIALECTS, isSound } from "../dialects/index.ts";
import { defineRule } from "../rule.ts";

export const noSuspiciousTemplate = defineRule({
  description: "A valid template that is almost surely not what was meant.",
  severity: "warn",
  offers: { hasSuggestions: true },
  check(site, reporter) {
    for (const stretch of isSound(site) ? site.stretches : []) {
      for (const advice of DIALECTS[site.dialect].advice(stretch))
        reporter.reportIn(stretch, advice);
    }
  },
});
