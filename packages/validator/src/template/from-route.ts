import { UriTemplateError } from "../diagnose/error.ts";
import { diagnostic, span } from "../diagnose/fault.ts";
import { scanLiterals } from "../grammar/scanner.ts";
import { toTriplets } from "../grammar/spelling.ts";
import { quote } from "../messages/quote.ts";
import { parse } from "./parse.ts";
import type { Template } from "./template.ts";

const TOKEN =
  /\{([/.])([:*])([a-z_]\w*)\}|([/.]?):([a-z_]\w*)(\([^)]*\)?|[?*+]?)|\*([a-z_]\w*)|\\(.)|%[\da-f]{2}|./gisu;

function refuse(route: string, start: number, token: string): never {
  const message = `${quote(token)} has no equivalent in a template.`;
  const help = "Keep only plain, optional and repeated parameters, and check values in code.";
  const found = diagnostic("pattern-constraint", span(start, start + token.length), message, help);
  throw new UriTemplateError(route, [found], "Cannot convert the route");
}

function toLiteral(text: string): string {
  return scanLiterals(text, 0) === text.length ? text : (toTriplets(text) ?? text);
}

/**
 * Converts a route in the style of Express: `:id`, `/:id?`, `/:path*`, `/:path+`, `{/:id}` and
 * `*path`. Throws a `UriTemplateError` for what a template cannot say, such as `:id(\d+)`.
 */
export function fromRoute(route: string): Template {
  if (typeof route !== "string") throw new TypeError("A route must be a string.");
  let text = "";
  for (const match of route.matchAll(TOKEN)) {
    const [token, groupLead, sigil, grouped, lead, name, suffix = "", wildcard, escaped] = match;
    if (suffix.startsWith("(") || /^[{}*]$/.test(token)) refuse(route, match.index, token);
    if (grouped) text += `{${groupLead}${grouped}${sigil === "*" ? "*" : ""}}`;
    else if (name && suffix === "") text += `${lead}{${name}}`;
    else if (name) text += `{${lead}${name}${suffix === "?" ? "" : "*"}}`;
    else if (wildcard) text += `{+${wildcard}}`;
    else text += toLiteral(escaped ?? token);
  }
  return parse(text);
}
