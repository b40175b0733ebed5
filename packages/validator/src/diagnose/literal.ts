import { scanVarname } from "../grammar/scanner.ts";
import { toTriplets } from "../grammar/spelling.ts";
import { capitalize, characterAt, mention, quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import { diagnostic, guess, MAX_RECOGNISED_LENGTH, skip, span } from "./fault.ts";

/** Explains a `%` that does not begin a triplet. */
export function explainPercent(start: number): Diagnostic {
  const at = span(start, start + 1);
  return diagnostic(
    "invalid-percent-encoding",
    at,
    `"%" must be followed by two hexadecimal digits.`,
    `For a percent sign itself, write "%25".`,
    guess(at, "%25"),
  );
}

function explainClosingBrace(text: string, start: number): Diagnostic {
  return diagnostic(
    "unmatched-brace",
    span(start, skip(text, start, text.length, /\}/)),
    `"}" has no "{" before it.`,
    `Add the "{" that opens the expression, or remove this brace. For a brace in the URI itself, write "%7D".`,
  );
}

/** `<id>` is how Flask, Django and much prose write a placeholder. */
function explainAngleBrackets(text: string, start: number, place: string): Diagnostic | undefined {
  const nameEnd = scanVarname(text, start + 1);
  if (nameEnd === start + 1 || text[nameEnd] !== ">") return undefined;
  const at = span(start, nameEnd + 1);
  const expression = `{${text.slice(start + 1, nameEnd)}}`;
  return diagnostic(
    "invalid-literal",
    at,
    `Angle brackets are not allowed in ${place}.`,
    `For a variable, write ${quote(expression)}.`,
    guess(at, expression),
  );
}

function explainCharacter(text: string, start: number, place: string): Diagnostic {
  const character = characterAt(text, start);
  let end = start + character.length;
  const isWhitespace = /[ \t\r\n]/.test(character);
  if (isWhitespace) end = skip(text, end, text.length, /[ \t\r\n]/);
  else while (end < text.length && characterAt(text, end) === character) end += character.length;

  const at = span(start, end);
  const report = (help: string, replacement?: string): Diagnostic =>
    diagnostic(
      "invalid-literal",
      at,
      `${capitalize(mention(character))} is not allowed in ${place}.`,
      help,
      replacement === undefined ? undefined : guess(at, replacement),
    );

  if (character === "\ufffd") {
    return report("Text was decoded with the wrong encoding here. Restore the lost character.");
  }
  const isPadding = isWhitespace && (start === 0 || end === text.length);
  if (isPadding || /\p{C}/u.test(character)) return report("Remove it.", "");
  const encoded = end - start <= MAX_RECOGNISED_LENGTH && toTriplets(text.slice(start, end));
  if (!encoded) return report("Remove it.");
  return report(`Write it as ${quote(encoded)}, or remove it.`, encoded);
}

/** Explains the character at `start`, where `literals` stopped and no expression begins. */
export function explainLiteral(text: string, start: number, place = "a template"): Diagnostic {
  switch (text[start]) {
    case "%":
      return explainPercent(start);
    case "}":
      return explainClosingBrace(text, start);
    case "<":
      return explainAngleBrackets(text, start, place) ?? explainCharacter(text, start, place);
    default:
      return explainCharacter(text, start, place);
  }
}
