import { UriTemplateError } from "./error.ts";
import { scanUriTemplate } from "./scanner.ts";
import type { Options, Part } from "./types.ts";
import { validate } from "./validate.ts";

/** The parts of a valid template. Throws a `UriTemplateError` for any other text. */
export function readParts(text: string, options?: Options): Part[] {
  const parts: Part[] = [];
  if (typeof text !== "string" || scanUriTemplate(text, 0, options, parts) < text.length) {
    throw new UriTemplateError(text, validate(text, options));
  }
  return parts;
}
