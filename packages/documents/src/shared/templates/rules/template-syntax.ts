import { type Diagnostic, validate } from "@uri-template-lint/validator";
import { guess, quote, toVarname } from "@uri-template-lint/validator/internal";
import { defineRule, on } from "../../../core/rule.ts";
import { reportUnquoted } from "../../unquoted.ts";
import { diagnose } from "../diagnose.ts";
import { type TemplateSite, templateSite, unquotedTemplateSite } from "../sites.ts";

/** A declared name is encoded, as a new one would part the variable from its declaration. */
function keepDeclaredName(diagnostic: Diagnostic, { text, declares }: TemplateSite): Diagnostic {
  const { suggestion } = diagnostic;
  if (!suggestion || !declares) return diagnostic;
  const name = text.slice(suggestion.start, suggestion.end);
  const encoded = declares(name) ? toVarname(name) : undefined;
  if (encoded === undefined || encoded === name || encoded === suggestion.text) return diagnostic;
  return {
    ...diagnostic,
    help: `Write ${quote(encoded)}, which stands for the declared name ${quote(name)}.`,
    suggestion: guess({ start: suggestion.start, end: suggestion.end }, encoded),
  };
}

export const templateSyntax = defineRule({
  id: "template-syntax",
  defaultSeverity: "error",
  description: "A string that must be an RFC 6570 template, and is not valid.",
  checks: [
    on(templateSite, (site, { report }) => {
      for (const diagnostic of diagnose(site, validate)) {
        report(site, keepDeclaredName(diagnostic, site));
      }
    }),
    on(unquotedTemplateSite, reportUnquoted),
  ],
});
