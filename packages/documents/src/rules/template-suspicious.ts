import { advise } from "@uri-template-lint/validator";
import { diagnose } from "../dialects/template.ts";
import type { Rule } from "../rule.ts";

export const templateSuspicious: Rule = {
  id: "template-suspicious",
  defaultSeverity: "warn",
  description: "A valid template that is almost surely not what was meant.",
  checks: {
    template(site, { report }) {
      for (const advice of diagnose(site, advise)) report(site, advice);
    },
  },
};
