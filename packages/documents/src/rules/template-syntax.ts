import { validate } from "@uri-template-lint/validator";
import { diagnose } from "../dialects/template.ts";
import type { Rule } from "../rule.ts";
import { reportUnquoted } from "./shared/unquoted.ts";

export const templateSyntax: Rule = {
  id: "template-syntax",
  defaultSeverity: "error",
  description: "A string that must be an RFC 6570 template, and is not valid.",
  checks: {
    template(site, { report }) {
      for (const diagnostic of diagnose(site, validate)) report(site, diagnostic);
    },
    unquotedTemplate: reportUnquoted,
  },
};
