import { scanVarname } from "../grammar/scanner.ts";
import { isVarname, toVarname } from "../grammar/spelling.ts";
import { capitalize, characterAt, mention, quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Operator, Span } from "../types/syntax.ts";
import { diagnostic, guess, MAX_RECOGNISED_LENGTH, skip, span } from "./fault.ts";
import { explainPercent } from "./literal.ts";

/** With these operators the name is written into the URI, so renaming the variable is no cure. */
const NAMED_OPERATORS: readonly Operator[] = ["?", "&", ";"];

/** Explains a non-empty name that is not a `varname`. */
export function explainName(text: string, at: Span, operator: Operator): Diagnostic {
  const name = text.slice(at.start, at.end);
  let offset = scanVarname(name, 0);
  // In `a.-b` the dot is fine once the hyphen is mended.
  if (offset > 0 && /^\.[^.]/s.test(name.slice(offset, offset + 2))) offset++;
  const start = at.start + offset;
  const character = characterAt(text, start);

  if (character === "%") return explainPercent(start);
  if (character === ".") {
    return diagnostic(
      "misplaced-dot",
      span(start, skip(text, start, at.end, /\./)),
      `A dot in a variable name must stand alone between two other characters.`,
      `Remove the extra dot, or write it as "%2E".`,
    );
  }

  const report = (help: string, replacement?: string): Diagnostic =>
    diagnostic(
      "invalid-name-character",
      span(start, start + character.length),
      `${capitalize(mention(character))} is not allowed in a variable name.`,
      help,
      replacement === undefined ? undefined : guess(at, replacement),
    );
  const encoded = name.length <= MAX_RECOGNISED_LENGTH ? toVarname(name) : undefined;
  if (encoded === undefined) {
    return report(`A name has only letters, digits, "_", "." and percent-encoded characters.`);
  }
  if (/\p{C}/u.test(character)) {
    const visible = name.replace(/\p{C}/gu, "");
    return report("Remove it.", isVarname(visible) ? visible : undefined);
  }
  if (/[&;|]/.test(character) && name.split(character).every(isVarname)) {
    const list = name.split(character).join(",");
    return report(`Separate variables with commas: ${quote(list)}.`, list);
  }
  if (character === " ") {
    return report(`Put a comma between two variables, or write one as ${quote(encoded)}.`, encoded);
  }
  const renamed = name.replaceAll("-", "_");
  if (!NAMED_OPERATORS.includes(operator) && isVarname(renamed)) {
    return report(`Rename the variable ${quote(renamed)}, or write ${quote(encoded)}.`, renamed);
  }
  return report(`Write ${quote(encoded)}, and use that spelling as the value's key.`, encoded);
}
