import { advise, validate } from "@uri-template-lint/validator";
import { expressionsOf } from "@uri-template-lint/validator/internal";
import type { Dialect, TemplateVariable } from "./dialect.ts";

/** Where the query or the fragment begins, in text that follows `before`. */
export function endOfPath(text: string, before: string): number {
  const end = /[?#]/.test(before) ? 0 : text.search(/[?#]/);
  return end < 0 ? text.length : end;
}

export const rfc6570: Dialect = {
  faults: ({ text }, options) => validate(text, options),

  advice({ text, before }) {
    return advise(text).filter(({ code, start }) => {
      // A hole may have begun the query.
      if (code === "continuation-without-query") return !before.includes("\0");
      return code !== "colon-parameter" || start < endOfPath(text, before);
    });
  },

  // `{/x}` and `{.x}` bring their own separator, and are written so that they can be left out.
  variables({ text, before }) {
    const pathEnd = endOfPath(text, before);
    return expressionsOf(text).flatMap(({ operator, variables, end }): TemplateVariable[] => {
      const isRequired = end <= pathEnd && (operator === "" || operator === "+");
      return variables.map(({ name, start }) => ({
        name,
        start,
        end: start + name.length,
        isRequired,
      }));
    });
  },
};
