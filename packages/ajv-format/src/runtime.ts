// What validation code calls, whether Ajv compiled it in memory or wrote it out as standalone code.
import { isValid, type Options, validate } from "@uri-template-lint/validator";
import { expressionsOf, quote } from "@uri-template-lint/validator/internal";

export interface KeywordOptions extends Options {
  allowedVariables?: readonly string[];
  requiredVariables?: readonly string[];
}

export interface Problem {
  code: string;
  message: string;
  start: number;
  end: number;
  help?: string;
}

export interface Format {
  type: "string";
  validate: (text: string) => boolean;
}

export function createFormat(options: Options): Format {
  return { type: "string", validate: (text) => isValid(text, options) };
}

/** Why `text` fails the `uriTemplate` keyword. Empty when it passes. */
export function findProblems(text: string, options: KeywordOptions): Problem[] {
  if (!isValid(text, options)) return validate(text, options);
  const { allowedVariables: allowed, requiredVariables: required = [] } = options;
  if (!allowed && required.length === 0) return [];

  const problems: Problem[] = [];
  const seen = new Set<string>();
  const permitted = allowed && [...new Set([...allowed, ...required])];
  for (const { variables } of expressionsOf(text)) {
    for (const { name, start } of variables) {
      if (permitted && !seen.has(name) && !permitted.includes(name)) {
        problems.push({
          code: "unknown-variable",
          message: `The variable ${quote(name)} is not allowed here.`,
          start,
          end: start + name.length,
          help: permitted.length > 0 ? `Use ${permitted.map(quote).join(", ")}.` : "Remove it.",
        });
      }
      seen.add(name);
    }
  }
  for (const name of required.filter((name) => !seen.has(name))) {
    problems.push({
      code: "required-variable",
      message: `The variable ${quote(name)} is missing.`,
      start: 0,
      end: text.length,
      help: `Add it, as in ${quote(`{${name}}`)}.`,
    });
  }
  return problems;
}
