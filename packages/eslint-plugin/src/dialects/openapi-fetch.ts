// openapi-fetch takes OpenAPI paths: any name, with at most a "." or ";" before it and a "*" after.
import { validate } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import { type Dialect, isUnbalanced, type Problem } from "./dialect.ts";
import { mask, PUNCTUATION } from "./mask.ts";

const PLACEHOLDER = /(?<!\{)\{([^{}]+)\}/g;
const UNKNOWN_OPERATOR = /^[+#/?&]/;

function isAboutBraces(fault: Problem): boolean {
  return (
    isUnbalanced(fault) || /^(?:doubled-braces|(?:nested|empty)-expression)$/.test(fault.code ?? "")
  );
}

export const openapiFetch: Dialect = {
  faults({ text }) {
    const plain = text.replace(PLACEHOLDER, (_, name: string) => `{${"x".repeat(name.length)}}`);
    const { text: masked, restore } = mask(plain, { inNames: PUNCTUATION });
    return validate(masked).filter(isAboutBraces).map(restore);
  },

  advice: ({ text }) =>
    [...text.matchAll(PLACEHOLDER)]
      .filter(([, name = ""]) => UNKNOWN_OPERATOR.test(name))
      .map(({ 0: written, index: start }) => ({
        start,
        end: start + written.length,
        message: `openapi-fetch does not know this operator, and leaves ${quote(written)} in the URL.`,
        help: `Write a plain "{name}", and pass a query in "params.query".`,
      })),

  variables: ({ text }) =>
    [...text.matchAll(PLACEHOLDER)].map(({ 0: written, 1: body = "", index: start }) => ({
      name: body.replace(/^[.;]|\*$/g, ""),
      start,
      end: start + written.length,
      isRequired: !UNKNOWN_OPERATOR.test(body),
      encodesPercent: true,
    })),
};
