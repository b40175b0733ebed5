import { isValid } from "@uri-template-lint/validator";
import { guess, nearest, quote, variablesOf } from "@uri-template-lint/validator/internal";
import { decodeLeniently } from "../../core/pointers.ts";
import { defineRule, on, type Problem } from "../../core/rule.ts";
import { hyperLinkSite } from "../sites.ts";

function advise(name: string, names: readonly string[]): Pick<Problem, "help" | "suggestion"> {
  const meant = nearest(decodeLeniently(name), names);
  if (meant === undefined) return { help: `Add the variable to "href", or remove the name.` };
  return {
    help: `Write ${quote(meant)}.`,
    suggestion: guess({ start: 0, end: name.length }, meant),
  };
}

export const hyperSchemaVariables = defineRule({
  id: "hyper-schema-variables",
  defaultSeverity: "warn",
  description: "A `templateRequired` or `templatePointers` name that the link's templates lack.",
  checks: [
    on(hyperLinkSite, ({ required, pointers, templates }, { report }) => {
      if (!templates.every(({ text }) => isValid(text))) return;
      const written = templates.flatMap(({ text }) => variablesOf(text));
      // `templateRequired` holds names as they are after percent-decoding.
      const names = written.map(decodeLeniently);
      for (const name of required.filter(({ text }) => !names.includes(text))) {
        const message = `${quote(name.text)} is required, but none of the link's templates has that variable.`;
        report(name, { message, ...advise(name.text, names) });
      }
      for (const name of pointers) {
        if (names.includes(name.text) || written.includes(name.text)) continue;
        const message = `${quote(name.text)} has a pointer, but none of the link's templates has that variable.`;
        report(name, { message, ...advise(name.text, names) });
      }
    }),
  ],
});
