import { isValid, validate } from "@uri-template-lint/validator";
import { defineRule, on } from "../../../core/rule.ts";
import { diagnose } from "../diagnose.ts";
import { templateSite } from "../sites.ts";

export const templateLevel = defineRule({
  id: "template-level",
  defaultSeverity: "off",
  description: "A template above the RFC 6570 level that you allow.",
  checks: [
    on(templateSite, (site, { report, level }) => {
      const excesses = diagnose(site, (text) => (isValid(text) ? validate(text, { level }) : []));
      for (const excess of excesses) report(site, excess);
    }),
  ],
});
