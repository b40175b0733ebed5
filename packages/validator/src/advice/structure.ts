// Advice on where an expression stands in the URI: path, query or fragment.
import { diagnostic, guess, span } from "../diagnose/fault.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Expression, Literal, Part } from "../types/syntax.ts";
import { adviseAfterQuery } from "./after-query.ts";

/** What the parts so far have opened. */
interface Context {
  query: "literal" | "expression" | undefined;
  /** A `{?a}` has begun the query, and no fixed text has gone on with it. */
  mayBeEmpty: boolean;
  fragment: boolean;
  /** The template starts at a root or a scheme, and no `{+x}` can have brought a query in. */
  wholePath: boolean;
}

function withOperator(text: string, { start, end }: Expression, operator: string): string {
  return quote(`{${operator}${text.slice(start + 2, end)}`);
}

function adviseExpression(
  text: string,
  expression: Expression,
  context: Context,
): Diagnostic | undefined {
  const { operator, start, end } = expression;
  const at = span(start + 1, start + 2);
  const written = quote(text.slice(start, end));
  if (context.fragment && /[?&/]/.test(operator) && (operator !== "&" || !context.query)) {
    const what = operator === "/" ? "path" : "query";
    const message = `${written} comes after the fragment, so it is not part of the ${what}.`;
    return diagnostic("after-fragment", at, message, "Move the fragment to the end.");
  }
  if (operator === "?" && context.query) {
    const message = `${written} writes a second "?", as the query has already begun.`;
    if (context.query === "literal" && text[start - 1] === "?") {
      const help = `Remove the "?" before the expression.`;
      return diagnostic("repeated-query", at, message, help, guess(span(start - 1, start), ""));
    }
    if (context.query === "literal") {
      const help = `Write ${withOperator(text, expression, "&")}.`;
      return diagnostic("repeated-query", at, message, help, guess(at, "&"));
    }
    const help = `List all the variables in one expression, as in "{?a,b}".`;
    const joint = span(start - 1, start + 2);
    const follows = text[start - 1] === "}" && text[text.lastIndexOf("{", start - 1) + 1] === "?";
    return diagnostic("repeated-query", at, message, help, follows ? guess(joint, ",") : undefined);
  }
  if (operator === "&" && !context.query && context.wholePath) {
    const message = `${written} continues a query, but no "?" comes before it.`;
    const help = `Write ${withOperator(text, expression, "?")}.`;
    return diagnostic("continuation-without-query", at, message, help, guess(at, "?"));
  }
  // `file://{/path*}` and `https:/{/host}` mean their slashes.
  const before = text.slice(Math.max(0, start - 3), start);
  if (operator === "/" && before.endsWith("/") && !/:\/\/?$/.test(before)) {
    const slash = span(start - 1, start);
    const message = `${written} writes a "/" of its own, so the URI gets "//" here.`;
    const help = `Remove the "/" before the expression.`;
    return diagnostic("doubled-slash", span(start - 1, start + 2), message, help, guess(slash, ""));
  }
  return undefined;
}

function adviseLiteral(
  literal: Literal,
  previous: Part | undefined,
  context: Context,
): Diagnostic | undefined {
  const { text, start } = literal;
  if (previous?.type === "expression" && previous.operator === "#" && /^[/?]/.test(text)) {
    const what = text.startsWith("/") ? "path" : "query";
    const message = `${quote(text)} comes after the fragment, so it is not part of the ${what}.`;
    return diagnostic("after-fragment", literal, message, "Move the fragment to the end.");
  }
  // A "?" in a value, as in `&next=/a?b`, is legal.
  const mark = text.search(/[?#=]/);
  if (context.query === "expression" && text[mark] === "?") {
    return diagnostic(
      "repeated-query",
      span(start + mark, start + mark + 1),
      `This is a second "?", as an expression before it has already begun the query.`,
      `Put the fixed parameters first, as in "?x=1{&a}".`,
    );
  }
  return undefined;
}

function advance(context: Context, part: Part, next: Part | undefined): void {
  if (part.type === "expression") {
    if (part.operator === "+") context.wholePath = false;
    if (part.operator === "#") Object.assign(context, { fragment: true, query: undefined });
    if (part.operator === "?" && !context.query) context.mayBeEmpty = true;
    if (part.operator === "?" || part.operator === "&") context.query ??= "expression";
    return;
  }
  context.mayBeEmpty = false;
  const hash = part.text.indexOf("#");
  const tail = part.text.slice(hash + 1);
  if (hash >= 0) {
    // `#/route{?q}` and `#{/pointer*}` put a path and a query in the fragment on purpose.
    const isRoute = tail === "" ? next?.type === "expression" : /^!|\//.test(tail);
    const isParameters = tail.includes("=");
    context.fragment = !isRoute;
    context.query = undefined;
    if (isParameters) Object.assign(context, { fragment: false, wholePath: false });
  }
  if (tail.includes("?")) context.query ??= "literal";
}

export function* adviseStructure(text: string, parts: readonly Part[]): Generator<Diagnostic> {
  const wholePath = /^(?:\/|\{\/|[a-z][a-z0-9+.-]{0,31}:\/)/i.test(text);
  const context: Context = { query: undefined, mayBeEmpty: false, fragment: false, wholePath };
  for (const [index, part] of parts.entries()) {
    const previous = parts[index - 1];
    const followsQuery =
      previous?.type === "expression" && /[?&]/.test(previous.operator) && !context.fragment;
    const found =
      (followsQuery ? adviseAfterQuery(text, previous, part, context.mayBeEmpty) : undefined) ??
      (part.type === "expression"
        ? adviseExpression(text, part, context)
        : adviseLiteral(part, previous, context));
    if (found) yield found;
    advance(context, part, parts[index + 1]);
  }
}
