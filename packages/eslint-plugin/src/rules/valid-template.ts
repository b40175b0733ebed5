import { defineRule } from "../rule.ts";

export const validTemplate = defineRule({
  description: "A template that is not valid.",
  severity: "error",
  offers: { fixable: "code", hasSuggestions: true },
  options: {
    level: { type: "integer", minimum: 1, maximum: 4, description: "The highest level to accept." },
    reservedOperators: { type: "boolean", description: "Accept the operators = , ! @ |." },
  },
  check(site, reporter) {
    for (const stretch of site.stretches) {
      for (const fault of site.dialect.faults(stretch, reporter.optionsFor(site)))
        reporter.reportIn(stretch, fault);
    }
  },
});
