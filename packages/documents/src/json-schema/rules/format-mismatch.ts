import { defineRule, on } from "../../core/rule.ts";
import { firstExpression } from "../../shared/templates/diagnose.ts";
import { uriSite } from "../sites.ts";

export const formatMismatch = defineRule({
  id: "format-mismatch",
  defaultSeverity: "warn",
  description: "A template under `format: uri` or `uri-reference`.",
  checks: [
    on(uriSite, (site, { report }) => {
      const expression = firstExpression(site.text);
      if (!expression) return;
      report(site, {
        start: expression.start,
        end: expression.end,
        message: `This value is a template, but its schema has "format: ${site.format}", which allows no braces.`,
        help: `Change the format to "uri-template", or give a real URI here.`,
      });
    }),
  ],
});
