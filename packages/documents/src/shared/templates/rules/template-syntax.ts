import { validate } from "@uri-template-lint/validator";
import { defineRule, on } from "../../../core/rule.ts";
import { reportUnquoted } from "../../unquoted.ts";
import { diagnose } from "../diagnose.ts";
import { templateSite, unquotedTemplateSite } from "../sites.ts";

export const templateSyntax = defineRule({
  id: "template-syntax",
  defaultSeverity: "error",
  description: "A string that must be an RFC 6570 template, and is not valid.",
  checks: [
    on(templateSite, (site, { report }) => {
      for (const diagnostic of diagnose(site, validate)) report(site, diagnostic);
    }),
    on(unquotedTemplateSite, reportUnquoted),
  ],
});
