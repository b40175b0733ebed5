import { toHalfWidth, toTriplets } from "../grammar/spelling.ts";
import { capitalize, characterAt, mention, quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Span } from "../types/syntax.ts";
import { isExpression } from "./braces.ts";
import { diagnostic, guess, MAX_RECOGNISED_LENGTH, skip, span } from "./fault.ts";
import { explainPlaceholder } from "./foreign/placeholder.ts";

const IN_TEMPLATE = "a template";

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
  const at = span(start, skip(text, start, text.length, /\}/));
  const message = `"}" has no "{" before it.`;
  const [opened] = /[｛([][^{}｛([]+$/.exec(text.slice(Math.max(0, start - 200), start)) ?? [];
  const meant = opened && `{${toHalfWidth(opened.slice(1))}}`;
  if (meant && isExpression(meant)) {
    const edit = guess(span(start - opened.length, at.end), meant);
    return diagnostic("unmatched-brace", at, message, `Write ${quote(meant)}.`, edit);
  }
  const help = `Add the "{" that opens the expression, or remove this brace. For a brace in the URI itself, write "%7D".`;
  return diagnostic("unmatched-brace", at, message, help);
}

/** What stands around a template where it is quoted, linked, requested or matched. */
const WRAPPERS: readonly (readonly [RegExp, string])[] = [
  [/^(?:<([^<>]+)>|"([^"]+)"|`([^`]+)`)$/, "Remove the marks around the URI."],
  [/^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) +(\S+)$/, "Remove the method before the URI."],
  [/^\^(.+?)\$?$/, "Remove the anchors of the regular expression."],
];

/** The help and the bare text, if the character at `at` belongs to a wrapper. */
function unwrap(text: string, at: Span): [help: string, bare: string] | undefined {
  if (text.length > MAX_RECOGNISED_LENGTH) return undefined;
  for (const [pattern, help] of WRAPPERS) {
    const bare = pattern.exec(text)?.slice(1).join("");
    if (bare === undefined) continue;
    const start = text.lastIndexOf(bare);
    if (at.start < start || at.start >= start + bare.length) return [help, bare];
  }
  return undefined;
}

function explainCharacter(text: string, start: number, place: string): Diagnostic {
  const character = characterAt(text, start);
  let end = start + character.length;
  const isWhitespace = /[ \t\r\n]/.test(character);
  if (isWhitespace) end = skip(text, end, text.length, /[ \t\r\n]/);
  else while (end < text.length && characterAt(text, end) === character) end += character.length;

  const at = span(start, end);
  const report = (help: string, replacement?: string, replaced = at): Diagnostic =>
    diagnostic(
      "invalid-literal",
      at,
      `${capitalize(mention(character))} is not allowed in ${place}.`,
      help,
      replacement === undefined ? undefined : guess(replaced, replacement),
    );

  if (character === "\ufffd") {
    return report("Text was decoded with the wrong encoding here. Restore the lost character.");
  }
  const unwrapped = unwrap(text, at);
  if (unwrapped) return report(...unwrapped, span(0, text.length));
  if (character === "\\") {
    return report(
      `Write "/" between segments, a variable in place of a pattern, or "%5C" for a backslash itself.`,
    );
  }
  const isPadding = isWhitespace && (start === 0 || end === text.length);
  if (isPadding || /\p{C}/u.test(character)) return report("Remove it.", "");
  const encoded = end - start <= MAX_RECOGNISED_LENGTH && toTriplets(text.slice(start, end));
  if (!encoded) return report("Remove it.");
  return report(`Write it as ${quote(encoded)}, or remove it.`, encoded);
}

/** Explains the character at `start`, where `literals` stopped and no expression begins. */
export function explainLiteral(text: string, start: number, place = IN_TEMPLATE): Diagnostic {
  if (text[start] === "}") return explainClosingBrace(text, start);
  return (
    explainPlaceholder(text, start, place, place === IN_TEMPLATE) ??
    (text[start] === "%" ? explainPercent(start) : explainCharacter(text, start, place))
  );
}
