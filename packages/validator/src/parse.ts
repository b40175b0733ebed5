import { UriTemplateError } from "./error.ts";
import { scanUriTemplate } from "./scanner.ts";
import { Template } from "./template.ts";
import type { Options, Part } from "./types.ts";
import { validate } from "./validate.ts";

/** Reads a template. Throws a `UriTemplateError` with all its diagnostics when it is not valid. */
export function parse(text: string, options?: Options): Template {
  const parts: Part[] = [];
  if (typeof text !== "string" || scanUriTemplate(text, 0, options, parts) < text.length) {
    throw new UriTemplateError(text, validate(text, options));
  }
  return new Template(text, parts);
}
