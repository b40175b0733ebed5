import { isValid, validate } from "@uri-template-lint/validator";
import { diagnose } from "../dialects/template.ts";
import type { Rule } from "../rule.ts";

export const templateLevel: Rule = {
  id: "template-level",
  defaultSeverity: "off",
  description: "A template above the RFC 6570 level that you allow.",
  checks: {
    template(site, { report, level }) {
      const excesses = diagnose(site, (text) => (isValid(text) ? validate(text, { level }) : []));
      for (const excess of excesses) report(site, excess);
    },
  },
};
