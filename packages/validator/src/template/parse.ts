import type { Checked, VariableNames } from "../types/literals.ts";
import type { Options } from "../types/syntax.ts";
import { readParts } from "./read-parts.ts";
import { Template } from "./template.ts";

/** Reads a template. Throws a `UriTemplateError` with all its diagnostics when it is not valid. */
export function parse<Text extends string>(
  text: Text,
  options?: Options,
): Template<VariableNames<Text>> {
  return new Template(text, readParts(text, options));
}

/**
 * `parse` for templates in source code: a malformed literal does not compile.
 * It also serves as a tag, though TypeScript cannot see the text of a tagged literal.
 */
export function uriTemplate<Text extends string>(
  text: Checked<Text>,
): Template<VariableNames<Text>>;
export function uriTemplate(strings: TemplateStringsArray): Template;
export function uriTemplate(text: string | TemplateStringsArray): Template {
  if (!Array.isArray(text)) return parse(text as string);
  if (text.length === 1) return parse(text[0] as string);
  throw new TypeError("A uriTemplate literal takes no ${…}: write {name}, and expand it.");
}
