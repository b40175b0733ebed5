// From a suggestion for a string to an edit of the text that spells it.
import type { Suggestion } from "@uri-template-lint/validator";
import type { Fix } from "../check/types.ts";
import type { Edit } from "../files/encoding.ts";
import type { Located } from "../syntax/locate.ts";
import { rawSpan } from "../syntax/raw-span.ts";
import type { Token } from "../syntax/types.ts";

/** In double quotes, a backslash at the end of a line joins it to the next. */
const ESCAPES = /\\(?:(?:\r\n?|\n)[ \t]*|[^])/g;
/** How far to look for the edges of a line. */
const REACH = 200;
const LINE_BREAK = /[\r\n]/;

const NOT_PLAIN = /^$|^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?:\s|$)|:(?:\s|$)|\s#|\s$/;
const NOT_A_STRING = /^(?:~|null|true|false|[-+]?\.?\d[\w.+-]*|[-+]?\.(?:inf|nan))$/i;

export function applyEdit(string: string, { start, end, text }: Edit): string {
  return string.slice(0, start) + text + string.slice(end);
}

function escapeFor({ quote }: Token, text: string): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}

function needsQuotes({ style }: Token, string: string): boolean {
  if (style !== "plain" && style !== "bracketed") return false;
  const hasBracket = style === "bracketed" && /[,[\]{}]/.test(string);
  return hasBracket || NOT_PLAIN.test(string) || NOT_A_STRING.test(string);
}

/** YAML drops blanks at the edges of a line. Only in double quotes can they be kept, by an escape. */
function keepBlanks(text: string, edit: Edit, token: Token): string | undefined {
  const before = text.slice(Math.max(token.start, edit.start - REACH), edit.start);
  const after = text.slice(edit.end, Math.min(token.end, edit.end + REACH));
  const opening = token.style === "block" && edit.start <= token.start ? "\n" : "";
  const head = opening + before + edit.text;
  if (/[ \t]$/.test(head) && /^[ \t]*[\r\n]/.test(after)) return undefined;
  if (!/[\r\n][ \t]*$/.test(head)) return edit.text;
  if (/^[ \t]*(?:[\r\n]|$)/.test(after)) return undefined;
  if (!/^[ \t]/.test(after)) return edit.text;
  return token.quote === '"' ? `${edit.text}\\` : undefined;
}

/** Undefined where the edit would join lines, which stay as they are. */
export function toFix(text: string, located: Located, suggestion: Suggestion): Fix | undefined {
  const { string, token } = located;
  if (string === undefined) return undefined;
  const mended = applyEdit(string, suggestion);
  const isQuoted = needsQuotes(token, mended);
  const { start, end } = isQuoted ? token : rawSpan(text, located, suggestion);
  const raw = text.slice(start, end);
  const escapes = token.quote === '"' ? (raw.match(ESCAPES) ?? []) : [];
  if (LINE_BREAK.test(escapes.length > 0 ? raw.replace(ESCAPES, "") : raw)) return undefined;
  if (isQuoted) return { start, end, text: JSON.stringify(mended), string, suggestion };

  const wraps = escapes.filter((escape) => LINE_BREAK.test(escape)).join("");
  const written = escapeFor(token, suggestion.text) + wraps;
  const safe = keepBlanks(text, { start, end, text: written }, token);
  return safe === undefined ? undefined : { start, end, text: safe, string, suggestion };
}
