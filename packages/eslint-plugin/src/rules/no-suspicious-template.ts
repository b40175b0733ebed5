import { isSound } from "../dialects/dialect.ts";
import { defineRule } from "../rule.ts";

export const noSuspiciousTemplate = defineRule({
  description:
    "A template that is almost surely not what was meant, or that needs a lenient reader.",
  severity: "warn",
  offers: { fixable: "code", hasSuggestions: true },
  check(site, reporter) {
    const { dialect, stretches } = site;
    for (const stretch of isSound(dialect, stretches) ? stretches : []) {
      for (const advice of dialect.advice(stretch, reporter.optionsFor(site)))
        reporter.reportIn(stretch, advice);
    }
  },
});
