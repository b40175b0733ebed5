import { advise } from "@uri-template-lint/validator";
import { defineRule, on } from "../../../core/rule.ts";
import { diagnose } from "../diagnose.ts";
import { templateSite } from "../sites.ts";

export const templateSuspicious = defineRule({
  id: "template-suspicious",
  defaultSeverity: "warn",
  description: "A valid template that is almost surely not what was meant.",
  checks: [
    on(templateSite, (site, { report }) => {
      for (const advice of diagnose(site, advise)) report(site, advice);
    }),
  ],
});
