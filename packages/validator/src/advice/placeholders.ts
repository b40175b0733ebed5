// Advice on text that was meant as a variable, but is not one or not only one.
import { isExpression } from "../diagnose/braces.ts";
import { diagnostic, guess, span } from "../diagnose/fault.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Literal, Part } from "../types/syntax.ts";

const ESCAPED_BRACES = /%7B((?:[\w.,*:+#/;?&]|%(?:2[36ABCF]|3[ABF])){1,200})%7D/gi;
const COLON_SEGMENT = /(?<=\/):([a-z_]\w{0,99})(?=$|[/.?#])/gi;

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

function* adviseColonSegments(path: string, start: number): Generator<Diagnostic> {
  for (const { 0: segment, 1: name, index } of path.matchAll(COLON_SEGMENT)) {
    const at = span(start + index, start + index + segment.length);
    yield diagnostic(
      "colon-parameter",
      at,
      `${quote(segment)} is a router's placeholder; in a template it is fixed text.`,
      `Write "{${name}}".`,
      guess(at, `{${name}}`),
    );
  }
}

export function* advisePlaceholders(text: string, parts: readonly Part[]): Generator<Diagnostic> {
  let inPath = true;
  for (const part of parts) {
    if (part.type === "literal") {
      yield* adviseEscapedBraces(part);
      const pathEnd = part.text.search(/[?#]/);
      const path = pathEnd < 0 ? part.text : part.text.slice(0, pathEnd);
      if (inPath) yield* adviseColonSegments(path, part.start);
      inPath &&= pathEnd < 0;
      continue;
    }
    inPath &&= !/[?&#]/.test(part.operator);
    if (part.operator === "" && text[part.start - 1] === "$") {
      const dollar = span(part.start - 1, part.start);
      const expression = text.slice(part.start, part.end);
      yield diagnostic(
        "dollar-placeholder",
        span(dollar.start, part.end),
        `${quote(`$${expression}`)} is a JavaScript or shell placeholder; here the "$" stays in the URI.`,
        `Write ${quote(expression)}. If the "$" is meant, write it as "%24".`,
        guess(dollar, ""),
      );
    }
  }
}
