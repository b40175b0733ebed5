// openapi-fetch takes OpenAPI paths: any name, with at most a "." or ";" before it and a "*" after.
import { validate } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import { type Dialect, isAboutBraces } from "./dialect.ts";

const PLACEHOLDER = /(?<!\{)\{([^{}]+)\}/g;
const UNKNOWN_OPERATOR = /^[+#/?&]/;

export const openapiFetch: Dialect = {
  faults({ text }) {
    const plain = text.replace(PLACEHOLDER, (_, name: string) => `{${"x".repeat(name.length)}}`);
    return validate(plain).filter(isAboutBraces);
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
    })),
};
