// The MCP SDK for TypeScript. The tests hold each claim here to the SDK itself.
import { type Expression, isValid } from "@uri-template-lint/validator";
import { expressionsOf, quote } from "@uri-template-lint/validator/internal";
import type { Dialect } from "./dialect.ts";
import { rfc6570 } from "./rfc6570.ts";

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
    ...rfc6570,
    advice: (stretch) => [
      ...rfc6570.advice(stretch),
      ...expressionsOf(stretch.text).flatMap((expression) => {
        const { start, end } = expression;
        const [what, help] = explain(expression) ?? [];
        const written = quote(stretch.text.slice(start, end));
        const message = `${written} is valid, but the MCP SDK ${what}.`;
        return what === undefined ? [] : [{ start, end, message, help }];
      }),
    ],
  };
}

export const mcp = warnsOf(explainMisreading);

export const mcpResource = warnsOf((found) => explainMisreading(found) ?? explainMismatch(found));

export const mcpUri: Dialect = {
  faults: () => [],
  variables: () => [],
  advice({ text }) {
    const [expression] = isValid(text) ? expressionsOf(text) : [];
    if (!expression) return [];
    const message = "The MCP SDK takes a plain string for a fixed URI, so this is never filled in.";
    const help = "Pass a ResourceTemplate.";
    return [{ start: expression.start, end: expression.end, message, help }];
  },
};
