// The MCP SDK for TypeScript, and frameworks. The tests hold each claim to the SDK itself.
import type { Expression } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import type { Dialect } from "./dialect.ts";
import { PUNCTUATION } from "./mask.ts";
import { rfc6570With } from "./rfc6570.ts";
import { bracesOnly } from "./unknown.ts";

const tolerates = { inNames: PUNCTUATION, anyLiteral: true };

/** A server publishes its templates, so what it lets pass may still stop a client. */
export const mcpFramework = rfc6570With({ tolerates });

const sdk = rfc6570With({
  tolerates,
  isError: ({ code }) => code !== "whitespace-in-expression",
  reencodes: true,
});

type Explain = (expression: Expression) => [what: string, help: string] | undefined;

const explainMisreading: Explain = ({ operator, variables }) => {
  if (operator === ";") return [`reads ";" as part of the name`, `Write ";name={name}".`];
  if (variables.every(({ prefix }) => prefix === undefined)) return undefined;
  return [
    "reads the prefix as part of the name",
    "Remove the prefix, and shorten the value in code.",
  ];
};

const explainMismatch: Explain = ({ operator, variables }) => {
  if (operator === "?" || operator === "&") return undefined;
  if (operator === "#") return [`keeps the "#" in the value`, `Write "#{name}".`];
  if (variables.length > 1) {
    return ["matches only the first variable", "Give each variable an expression of its own."];
  }
  if (operator !== "/" || !variables[0]?.explode) return undefined;
  return ["does not match more than one segment", `Write "/{+name}", and split the value in code.`];
};

function warnsOf(explain: Explain): Dialect {
  return {
    ...sdk,
    advice: (stretch, options) => [
      ...sdk.advice(stretch, options),
      ...(sdk.expressions(stretch.text) ?? []).flatMap((expression) => {
        const { start, end } = expression;
        const [what, help] = explain(expression) ?? [];
        const written = quote(stretch.text.slice(start, end));
        const message = `${written} is valid, but the MCP SDK ${what}.`;
        return what === undefined ? [] : [{ start, end, message, help }];
      }),
    ],
  };
}

const expander = warnsOf(explainMisreading);

export const mcp: Dialect = {
  ...expander,
  // It writes "&" for a "?" that follows another expression's.
  advice: (stretch, options) =>
    expander.advice(stretch, options).filter(({ code, start }) => {
      return code !== "repeated-query" || !/\{[?&]/.test(stretch.text.slice(0, start));
    }),
};

export const mcpResource = warnsOf((found) => explainMisreading(found) ?? explainMismatch(found));

/** A resource's fixed URI. `help` says how the framework at hand takes a template. */
export function fixedUri(help: string): Dialect {
  return {
    ...bracesOnly,
    advice({ text }) {
      const [expression] = sdk.expressions(text) ?? [];
      if (!expression) return [];
      const { start, end } = expression;
      const written = quote(text.slice(start, end));
      const message = `This is listed as a fixed URI, so clients never fill in ${written}.`;
      return [{ start, end, message, help }];
    },
  };
}
