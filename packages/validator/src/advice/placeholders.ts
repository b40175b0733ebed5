// Advice on text that was meant as a variable, but is not one or not only one.
import { isExpression } from "../diagnose/braces.ts";
import { diagnostic, guess, span } from "../diagnose/fault.ts";
import { allowsSlash, describe, isBaseUrl, toExpression } from "../diagnose/foreign/meaning.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Literal, Part } from "../types/syntax.ts";

const ESCAPED_BRACES = /%7B((?:[\w.,*:+#/;?&]|%(?:2[36ABCF]|3[ABF])){1,200})%7D/gi;
const COLON_SEGMENT = /(?<=\/):([a-z_]\w{0,99})(\([^()]{1,100}\))?([*+]|\?(?=$|\/))?(?=$|[/.?#])/gi;

function* adviseEscapedBraces({ text, start }: Literal): Generator<Diagnostic> {
  for (const { 0: escaped, 1: body = "", index } of text.matchAll(ESCAPED_BRACES)) {
    const expression = `{${decodeURIComponent(body)}}`;
    // `%7B3%7D` is a regular expression's quantifier sooner than a variable.
    if (!isExpression(expression) || !/[a-z]/i.test(expression)) continue;
    const at = span(start + index, start + index + escaped.length);
    yield diagnostic(
      "escaped-braces",
      at,
      `${quote(escaped)} is an expression with percent-encoded braces, so it is never expanded.`,
      `Write ${quote(expression)}, and check what encoded it.`,
      guess(at, expression),
    );
  }
}

function* adviseColonSegments(text: string, literal: Literal): Generator<Diagnostic> {
  let done = 0;
  for (const match of literal.text.matchAll(COLON_SEGMENT)) {
    const { 1: name = "", 2: pattern = "", index } = match;
    if (/[?#]/.test(literal.text.slice(done, index))) return;
    done = index + match[0].length;
    // In `/:id?{query}` the "?" does begin the query.
    const isQuery = match[3] === "?" && done === literal.text.length && literal.end < text.length;
    const mark = isQuery ? undefined : match[3];
    const at = span(literal.start + index, literal.start + done - Number(isQuery));
    const isPath = mark === "*" || mark === "+" || allowsSlash(pattern);
    const edit = toExpression(text, at, { name, isPath, isOptional: mark === "?" });
    yield diagnostic(
      "colon-parameter",
      at,
      `${quote(text.slice(at.start, at.end))} is a router's placeholder; in a template it is fixed text.`,
      `Write ${describe(edit, at)}.`,
      edit,
    );
  }
}

export function* advisePlaceholders(text: string, parts: readonly Part[]): Generator<Diagnostic> {
  let inPath = true;
  for (const part of parts) {
    if (part.type === "literal") {
      yield* adviseEscapedBraces(part);
      if (inPath) yield* adviseColonSegments(text, part);
      inPath &&= !/[?#]/.test(part.text);
      continue;
    }
    inPath &&= !/[?&#]/.test(part.operator);
    if (part.operator === "" && text[part.start - 1] === "$") {
      const dollar = span(part.start - 1, part.start);
      const expression = text.slice(part.start, part.end);
      const at = span(dollar.start, part.end);
      const body = expression.slice(1, -1);
      const base = isBaseUrl(text, at, body) ? `{+${body}}` : undefined;
      yield diagnostic(
        "dollar-placeholder",
        at,
        `${quote(`$${expression}`)} is a JavaScript or shell placeholder; here the "$" stays in the URI.`,
        `Write ${quote(base ?? expression)}. If the "$" is meant, write it as "%24".`,
        base ? guess(at, base) : guess(dollar, ""),
      );
    }
  }
}
