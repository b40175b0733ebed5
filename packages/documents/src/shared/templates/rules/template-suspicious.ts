import { advise } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import { atValue, defineRule, on } from "../../../core/rule.ts";
import { diagnose } from "../diagnose.ts";
import { ignoredTemplateSite, templateSite } from "../sites.ts";

export const templateSuspicious = defineRule({
  id: "template-suspicious",
  defaultSeverity: "warn",
  description: "A valid template that is almost surely not what was meant.",
  checks: [
    on(templateSite, (site, { report }) => {
      for (const advice of diagnose(site, advise)) report(site, advice);
    }),
    on(ignoredTemplateSite, (node, { report }) => {
      report(atValue(node), {
        message: `${quote(String(node.key))} is not a string, so it gives no URL.`,
        help: "Write a template, or remove the member.",
      });
    }),
  ],
});
