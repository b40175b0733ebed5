// From a suggestion for a string to an edit of the text that spells it.
import type { Suggestion } from "@uri-template-lint/validator";
import type { Fix } from "../check/types.ts";
import type { Located } from "../syntax/locate.ts";
import { rawSpan } from "../syntax/raw-span.ts";
import type { Token } from "../syntax/types.ts";

/** In double quotes, a backslash at the end of a line joins it to the next. */
const ESCAPES = /\\(?:(?:\r\n?|\n)[ \t]*|[^])/g;
const LINE_BREAK = /[\r\n]/;

const NOT_PLAIN = /^$|^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?:\s|$)|:(?:\s|$)|\s#|\s$/;
const NOT_A_STRING = /^(?:~|null|true|false|[-+]?\.?\d[\w.+-]*|[-+]?\.(?:inf|nan))$/i;

function escapeFor({ quote }: Token, text: string): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}

function needsQuotes({ style }: Token, string: string): boolean {
  if (style !== "plain" && style !== "bracketed") return false;
  const hasBracket = style === "bracketed" && /[,[\]{}]/.test(string);
  return hasBracket || NOT_PLAIN.test(string) || NOT_A_STRING.test(string);
}

/** Undefined where the edit would join lines, which stay as they are. */
export function toFix(text: string, located: Located, suggestion: Suggestion): Fix | undefined {
  const { string, token } = located;
  if (string === undefined) return undefined;
  const mended = string.slice(0, suggestion.start) + suggestion.text + string.slice(suggestion.end);
  const isQuoted = needsQuotes(token, mended);
  const { start, end } = isQuoted ? token : rawSpan(text, located, suggestion);
  const raw = text.slice(start, end);
  const escapes = token.quote === '"' ? (raw.match(ESCAPES) ?? []) : [];
  if (LINE_BREAK.test(escapes.length > 0 ? raw.replace(ESCAPES, "") : raw)) return undefined;
  if (isQuoted) return { start, end, text: JSON.stringify(mended), string, suggestion };

  const wraps = escapes.filter((escape) => LINE_BREAK.test(escape)).join("");
  const written = escapeFor(token, suggestion.text) + wraps;
  // Blanks that come to begin a line would be taken for its indentation.
  const next = written + text.charAt(end);
  const beginsLine = /[\r\n][ \t]*$/.test(text.slice(Math.max(0, start - 200), start));
  if (token.quote === '"' && wraps && /[ \t]/.test(text.charAt(end))) {
    return { start, end, text: `${written}\\`, string, suggestion };
  }
  const guard = token.quote === '"' && beginsLine && /^[ \t]/.test(next) ? "\\" : "";
  return { start, end, text: guard + written, string, suggestion };
}
