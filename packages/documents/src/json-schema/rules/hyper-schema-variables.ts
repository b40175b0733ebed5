import { isValid } from "@uri-template-lint/validator";
import { nearest, quote, variablesOf } from "@uri-template-lint/validator/internal";
import { decodeLeniently } from "../../core/references.ts";
import { atValue, defineRule, on } from "../../core/rule.ts";
import { hyperLinkSite } from "../sites.ts";

export const hyperSchemaVariables = defineRule({
  id: "hyper-schema-variables",
  defaultSeverity: "warn",
  description: "A `templateRequired` name that none of the link's templates has.",
  checks: [
    on(hyperLinkSite, ({ required, templates }, { report }) => {
      if (!templates.every(({ text }) => isValid(text))) return;
      // `templateRequired` holds names as they are after percent-decoding.
      const names = templates.flatMap(({ text }) => variablesOf(text).map(decodeLeniently));
      for (const name of required.filter(({ value }) => !names.includes(value))) {
        const meant = nearest(decodeLeniently(name.value), names);
        report(atValue(name), {
          message: `${quote(name.value)} is required, but none of the link's templates has that variable.`,
          help: meant
            ? `Write ${quote(meant)}.`
            : `Add the variable to "href", or remove the name.`,
        });
      }
    }),
  ],
});
