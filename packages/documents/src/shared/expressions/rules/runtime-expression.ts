import { defineRule, on } from "../../../core/rule.ts";
import { expressionSite } from "../sites.ts";

export const runtimeExpression = defineRule({
  id: "runtime-expression",
  defaultSeverity: "error",
  description:
    "A malformed runtime expression in a callback key, a Link or an AsyncAPI `location`.",
  checks: [
    on(expressionSite, (site, { report }) => {
      for (const fault of site.findFaults()) report(site, fault);
    }),
  ],
});
