import { DIALECTS } from "../dialects/index.ts";
import { defineRule } from "../rule.ts";

export const validTemplate = defineRule({
  description: "A template that is not valid.",
  severity: "error",
  offers: { fixable: "code", hasSuggestions: true },
  options: {
    level: { type: "integer", minimum: 1, maximum: 4, description: "The highest level to accept." },
    reservedOperators: { type: "boolean", description: "Accept the operators = , ! @ |." },
  },
  check({ dialect, stretches, reservedOperators }, reporter) {
    const options = { ...reporter.options, ...(reservedOperators && { reservedOperators }) };
    for (const stretch of stretches) {
      for (const fault of DIALECTS[dialect].faults(stretch, options))
        reporter.reportIn(stretch, fault);
    }
  },
});
