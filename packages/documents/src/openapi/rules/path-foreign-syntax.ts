import { guess, quote } from "@uri-template-lint/validator/internal";
import { defineRule, on, type Problem } from "../../core/rule.ts";
import type { ForeignPlaceholder } from "../paths/foreign.ts";
import { namesOf } from "../paths/names.ts";
import { pathSite } from "../paths/sites.ts";

function explain(text: string, foreign: ForeignPlaceholder): Problem {
  const { origin, names, start, end } = foreign;
  const written = quote(text.slice(start, end));
  const plain = names.map((name) => `{${name}}`).join(",");
  if (origin === "router") {
    const message = `${written} is a router's placeholder; in OpenAPI it is fixed text.`;
    return {
      start,
      end,
      message,
      help: `Write ${quote(plain)}.`,
      suggestion: guess(foreign, plain),
    };
  }
  const language = origin === "pattern" ? "a router's" : "RFC 6570";
  const message = `${written} is ${language} syntax; OpenAPI takes all that is between the braces as the name.`;
  if (origin === "rfc6570-query") {
    const declare = text[start + 1] === "#" ? "" : `, and declare its parameters with "in: query"`;
    return { start, end, message, help: `Remove it${declare}.`, suggestion: guess(foreign, "") };
  }
  const lead = /[/.]/.exec(text.charAt(start + 1))?.[0] ?? "";
  const replacement = lead ? names.map((name) => `${lead}{${name}}`).join("") : plain;
  const rest = origin === "pattern" ? `"schema"` : `"style" and "explode"`;
  const help = `Write ${quote(replacement)}, and say the rest in the parameter's ${rest}.`;
  return { start, end, message, help, suggestion: guess(foreign, replacement) };
}

export const pathForeignSyntax = defineRule({
  id: "path-foreign-syntax",
  defaultSeverity: "warn",
  description: "Another language's placeholder in a path, such as `:id`, `{id:\\d+}` or `{?q}`.",
  checks: [
    on(pathSite, (path, { report }) => {
      for (const { foreign } of namesOf(path)) {
        if (foreign) report(path, explain(path.text, foreign));
      }
    }),
  ],
});
