import { scanModifierLevel4 } from "../grammar/scanner.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Span } from "../types/syntax.ts";
import { diagnostic, guess, span } from "./fault.ts";

function explainPrefix(suffix: string, at: Span, name: string): Diagnostic {
  const digits = suffix.slice(1).replace(/^0+/, "");
  if (/^\d{1,4}$/.test(digits)) {
    const help = `Write ${quote(`${name}:${digits}`)}.`;
    const message = "A prefix length has no leading zero.";
    // `{id:04}` may be printf's padding, so dropping the zero is only a guess.
    return diagnostic("invalid-prefix", at, message, help, guess(at, `:${digits}`));
  }
  return diagnostic(
    "invalid-prefix",
    at,
    suffix === ":"
      ? `":" must be followed by a prefix length.`
      : `The prefix length ${quote(suffix.slice(1))} is not between 1 and 9999.`,
    `Give the number of characters to keep, as in ${quote(`${name}:3`)}, or write ${quote(name)} for the whole value.`,
  );
}

/** Explains what follows a name, when that is neither one `modifier-level4` nor a router's syntax. */
export function explainSuffix(text: string, at: Span, name: string): Diagnostic {
  const suffix = text.slice(at.start, at.end);
  const modifierEnd = scanModifierLevel4(text, at.start);
  const extra = span(modifierEnd, at.end);

  if (text[modifierEnd] === "?" && modifierEnd + 1 === at.end) {
    const message = `"?" after a name does not make it optional: every variable already is.`;
    return diagnostic("optional-marker", extra, message, "Remove it.", guess(extra, ""));
  }
  if (text[modifierEnd] === "=") {
    return diagnostic(
      "default-value",
      extra,
      `${quote(text.slice(modifierEnd, at.end))} is not allowed: a variable takes no default value or pattern.`,
      `Write ${quote(name)}, and supply the value when you expand the template.`,
      guess(extra, ""),
    );
  }
  if (/^:-?\d*$/.test(suffix)) return explainPrefix(suffix, at, name);
  if (/^(?::\d+[*:]|\*)/.test(suffix)) {
    return diagnostic(
      "invalid-modifier",
      modifierEnd > at.start ? extra : at,
      `${quote(suffix)} is not a modifier: a variable ends with one "*" or one prefix such as ":3".`,
      `Write ${quote(`${name}*`)} to explode a list or map, or ${quote(`${name}:3`)} to shorten a string.`,
    );
  }
  if (suffix.startsWith(":")) {
    return diagnostic(
      "pattern-constraint",
      at,
      `${quote(suffix)} is a router's pattern or type; in a template, ":" takes only a length.`,
      `Write ${quote(name)}, and check the value in code.`,
    );
  }
  return diagnostic(
    "misplaced-operator",
    at,
    `"+" is an operator, and goes right after "{".`,
    `For a value with slashes, write ${quote(`{+${name}}`)}.`,
  );
}
