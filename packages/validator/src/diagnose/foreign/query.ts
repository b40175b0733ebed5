// A query that is written out between the braces, as in `{?q=word&page=1}` or `{id?page}`.
import { isVarname, toVarname } from "../../grammar/spelling.ts";
import { mention, quote } from "../../messages/quote.ts";
import type { Diagnostic } from "../../types/diagnostics.ts";
import type { Span } from "../../types/syntax.ts";
import { isExpression } from "../braces.ts";
import { diagnostic, guess, span } from "../fault.ts";
import { isType } from "./meaning.ts";

/** The variable list for `a=1&b,c*`, where each key is plausibly a name. */
function toList(query: string): string | undefined {
  const names = query
    .replace(/=\{[^{}]*\}|=[^&]*?(?=&|,\s*[^,=&]+=|$)/g, "")
    .split(/\s*[&,]\s*/)
    .map((item) => {
      const [, name, modifier = ""] = /^([\w.%$[\]-]+)(\*|:\d+)?$/.exec(item) ?? [];
      return name && `${toVarname(name)}${modifier}`;
    });
  return names.includes(undefined) ? undefined : names.join(",");
}

/** In `q={word}` the parameter and the variable differ, which no operator can say. */
function renamesVariable(query: string): boolean {
  const pairs = query.matchAll(/(?:^|[&,])([^&,=]*)=\{([^{}]*)\}/g);
  return [...pairs].some(([, key, name]) => key !== name);
}

function explainWrittenQuery(body: string, at: Span): Diagnostic | undefined {
  const [, operator = "", query = ""] = /^([?&])([^=]+=.*)$/.exec(body) ?? [];
  const isNested = query.includes("{");
  const list = (isNested || query.includes("&")) && toList(query);
  if (!list || !isExpression(`{${list}}`)) return undefined;
  const meant = renamesVariable(query) ? body : `{${operator}${list}}`;
  const start = at.start + 1 + body.indexOf(isNested ? "{" : "=");
  return diagnostic(
    isNested ? "nested-expression" : "default-value",
    span(start, isNested ? start + 1 : at.end - 1),
    `The query is written out here, but ${quote(operator)} takes only names, and writes "=" and "&" itself.`,
    `Write ${quote(meant)}, and supply the values when you expand the template.`,
    guess(at, meant),
  );
}

/** In `?{a=1&b}` the operator stands outside the braces. */
function explainAfterMark(body: string, at: Span, mark: string): Diagnostic | undefined {
  const list = /^[?&]$/.test(mark) && /^[^{]+&[^{]+$/.test(body) && toList(body);
  if (!list || !isExpression(`{${list}}`)) return undefined;
  const start = at.start + 1 + body.search(/[=&]/);
  const isValued = body.charAt(start - at.start - 1) === "=";
  const meant = `{${mark}${list}}`;
  return diagnostic(
    isValued ? "default-value" : "invalid-name-character",
    span(start, isValued ? at.end - 1 : start + 1),
    `The query is written out here, but an expression takes only names.`,
    `Write ${quote(meant)}, without the ${quote(mark)} before it.`,
    guess(span(at.start - 1, at.end), meant),
  );
}

function explainJoined(body: string, at: Span): Diagnostic | undefined {
  const [, head, comma, mark, tail = ""] =
    /^([+./]?[\w.%*,]*?[\w*])(,?)([?#])(.+)$/.exec(body) ?? [];
  if (!head || !mark || !isExpression(`{${head}}`)) return undefined;
  // `{page?1}` is Symfony's default value, and `{id?int}` a type.
  if (/^\d|^null$/.test(tail) || isType(tail) || renamesVariable(tail)) return undefined;
  const list = mark === "?" ? toList(tail) : isVarname(tail) && tail;
  if (!list || !isExpression(`{${list}}`)) return undefined;
  const start = at.start + 1 + head.length + Number(comma !== "");
  const meant = `{${head}}{${mark}${list}}`;
  return diagnostic(
    comma ? "misplaced-operator" : "invalid-name-character",
    span(start, start + 1),
    `${mention(mark)} begins the ${mark === "?" ? "query" : "fragment"}, which needs an expression of its own.`,
    `Write ${quote(meant)}.`,
    guess(at, meant),
  );
}

/** `at` is the expression with its braces. */
export function explainQuery(text: string, at: Span): Diagnostic | undefined {
  const body = text.slice(at.start + 1, at.end - 1);
  return (
    explainWrittenQuery(body, at) ??
    explainJoined(body, at) ??
    explainAfterMark(body, at, text.charAt(at.start - 1))
  );
}
