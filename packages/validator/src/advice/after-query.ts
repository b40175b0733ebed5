// What follows `{?a}` is in the query only when the variable has a value.
import { diagnostic, guess, span } from "../diagnose/fault.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Expression, Part } from "../types/syntax.ts";

/** `mayBeEmpty` says that no fixed text has begun the query. */
export function adviseAfterQuery(
  text: string,
  query: Expression,
  part: Part,
  mayBeEmpty: boolean,
): Diagnostic | undefined {
  const lead = part.type === "literal" ? part.text.charAt(0) : part.operator;
  const isParameter = lead === "&" && part.type === "literal" && mayBeEmpty;
  if (!isParameter && lead !== "/" && lead !== ".") return undefined;

  const expression = text.slice(query.start, query.end);
  const written = quote(text.slice(part.start, part.end));
  const [moved = ""] =
    /^(?:[^{#?]|\{[^#?&][^}]*\})*/.exec(text.slice(part.start, part.start + 1000)) ?? [];
  const at = span(query.start, part.start + moved.length);
  const isMovable =
    query.operator === "?" && /^(?:$|#|\{[#&])/.test(text.slice(at.end, at.end + 2));
  const report = (message: string, help: string, meant: string | false): Diagnostic =>
    meant
      ? diagnostic(
          "after-query",
          part,
          message,
          `Write ${quote(meant)} in place of ${quote(text.slice(at.start, at.end))}.`,
          guess(at, meant),
        )
      : diagnostic("after-query", part, message, help);

  if (isParameter) {
    return report(
      `${written} continues a query, but ${quote(expression)} writes no "?" when it has no value.`,
      `Put the fixed parameters first, as in "?x=1{&a}".`,
      isMovable && moved !== "&" && `?${moved.slice(1)}{&${expression.slice(2)}`,
    );
  }
  return report(
    `${written} comes after the query, so it joins the last value and is not part of the path.`,
    "Move it before the query.",
    isMovable && !moved.includes("&") && moved + expression,
  );
}
