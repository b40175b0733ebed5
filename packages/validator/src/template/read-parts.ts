import { UriTemplateError } from "../diagnose/error.ts";
import { validate } from "../diagnose/validate.ts";
import { scanUriTemplate } from "../grammar/scanner.ts";
import type { Expression, Options, Part } from "../types/syntax.ts";
import { namesIn } from "./inspect.ts";

/** The parts of a valid template. Throws a `UriTemplateError` for any other text. */
export function readParts(text: string, options?: Options): Part[] {
  const parts: Part[] = [];
  if (typeof text !== "string" || scanUriTemplate(text, 0, options, parts) < text.length) {
    throw new UriTemplateError(text, validate(text, options));
  }
  return parts;
}

/** For hosts, which would otherwise bundle expansion and matching along with `parse`. */
export function expressionsOf(text: string): Expression[] {
  return readParts(text, { reservedOperators: true }).filter((part) => part.type === "expression");
}

export function variablesOf(text: string): string[] {
  return [...namesIn(expressionsOf(text))];
}
