import { guess, nearest, quote } from "@uri-template-lint/validator/internal";
import { defineRule, on } from "../../core/rule.ts";
import { formatSite } from "../sites.ts";

/** The first word is matched closely, since `arm-template` and `erb-template` are other things. */
function isNearSpelling(format: string): boolean {
  const letters = format.toLowerCase().replace(/[^a-z]/g, "");
  const [, after, before] = /^(?:ur[il]|iri|uir|rui)(.+)$|^(.+)ur[il]$/.exec(letters) ?? [];
  return letters === "urtemplate" || nearest(after ?? before ?? "", ["template"]) !== undefined;
}

export const formatSpelling = defineRule({
  id: "format-spelling",
  defaultSeverity: "warn",
  description: "A `format` that is a near spelling of `uri-template`.",
  checks: [
    on(formatSite, (site, { report }) => {
      if (site.text === "uri-template" || !isNearSpelling(site.text)) return;
      report(site, {
        message: `Validators do not know the format ${quote(site.text)}, so they check nothing here.`,
        help: `Write "uri-template".`,
        suggestion: guess({ start: 0, end: site.text.length }, "uri-template"),
      });
    }),
  ],
});
