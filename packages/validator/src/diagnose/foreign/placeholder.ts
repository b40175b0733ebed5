// Placeholders without braces: `<int:id>`, `(?P<id>\d+)`, `:id(\d+)` and `%(id)s`.
import { scanLiterals } from "../../grammar/scanner.ts";
import { quote } from "../../messages/quote.ts";
import type { Diagnostic } from "../../types/diagnostics.ts";
import type { Span } from "../../types/syntax.ts";
import { diagnostic, MAX_RECOGNISED_LENGTH, span } from "../fault.ts";
import {
  allowsSlash,
  describe,
  isBaseUrl,
  isType,
  isTypeFirst,
  type Meaning,
  renamed,
  toExpression,
} from "./meaning.ts";

interface Placeholder extends Span {
  readonly meaning: Meaning;
  readonly origin: string;
}

/** The offset after the `)` that balances the `(` at `open` of a regular expression, or -1. */
function endOfGroup(text: string, open: number): number {
  const tokens = text.slice(open, open + MAX_RECOGNISED_LENGTH).matchAll(/\\.|\[[^\]]*\]|[()]/g);
  let depth = 0;
  for (const { 0: token, index } of tokens) {
    if (token === "(") depth++;
    else if (token === ")" && --depth === 0) return open + index + 1;
  }
  return -1;
}

/** Flask and Django put the type first, and Bottle puts it last. */
function readAngleBrackets(body: string): Meaning | undefined {
  const [, rest] = /^(\w+)\.\.\.?$/.exec(body) ?? [];
  if (rest) return { name: rest, isPath: true };
  const [, first, call, second] = /^([\w .-]+)(\(.*\))?(?::(.+))?$/.exec(body) ?? [];
  if (first === undefined || (call && !second)) return undefined;
  const isTypeLast =
    !second || !renamed(second) || (!call && isType(second) && !isTypeFirst(first, second));
  const [name, type] = isTypeLast ? [first, second] : [second, first];
  // `<https://example.org>` is a link in its brackets.
  if (!renamed(name.trim()) || type?.startsWith("//")) return undefined;
  return { name: name.trim(), isPath: allowsSlash(type ?? "") };
}

function findAngleBrackets(text: string, start: number): Placeholder | undefined {
  const ahead = text.slice(start, start + MAX_RECOGNISED_LENGTH);
  const match = /^(?:<%=([^<>%]+)%>|<<([^<>]+)>>|<([^<>]+)>)/.exec(ahead);
  const meaning = match && readAngleBrackets(match[1] ?? match[2] ?? match[3] ?? "");
  if (!match || !meaning) return undefined;
  return { start, end: start + match[0].length, meaning, origin: "" };
}

/** The scanner stops within these, so they begin before `stop`. */
function findGroup(text: string, stop: number): Placeholder | undefined {
  const from = Math.max(0, stop - 100);
  const behind = text.slice(from, stop);
  const named = /\(\?P?$/.exec(behind) && /^<(\w+)>/.exec(text.slice(stop, stop + 100));
  const express = named ? undefined : /(?<=[/.-]):([a-z_]\w*)\([^)]*$/i.exec(behind);
  const name = (named ?? express)?.[1];
  if (name === undefined) return undefined;
  const start = from + (express ? express.index : behind.lastIndexOf("("));
  const open = text.indexOf("(", start);
  const end = endOfGroup(text, open);
  if (end <= stop || scanLiterals(text, start) !== stop) return undefined;
  const isOptional = text[end] === "?" && !/\w/.test(text.charAt(end + 1));
  const meaning = { name, isPath: allowsSlash(text.slice(open, end)), isOptional };
  const origin = named ? "a regular expression's group" : "a router's placeholder";
  return { start, end: end + Number(isOptional), meaning, origin };
}

function findFormat(text: string, start: number): Placeholder | undefined {
  const ahead = text.slice(start, start + 100);
  const match = /^%(?:\((\w+)\)[sd]|\{(\w+)\}|<(\w+)>[sd])/.exec(ahead);
  const name = match?.[1] ?? match?.[2] ?? match?.[3];
  if (!match || !name) return undefined;
  const origin = "a format string's placeholder";
  return { start, end: start + match[0].length, meaning: { name }, origin };
}

/** `%s` has no name to offer. */
function explainPrintf(text: string, start: number): Diagnostic | undefined {
  const [written] = /^%(?:\d\$)?[sdv@](?![a-z\d])/i.exec(text.slice(start, start + 6)) ?? [];
  if (!written) return undefined;
  return diagnostic(
    "invalid-percent-encoding",
    span(start, start + written.length),
    `${quote(written)} is a format string's placeholder, and no percent-encoded character.`,
    `Put the value there, or a variable such as "{id}".`,
  );
}

/** Explains the placeholder in which `literals` stopped. Only a template has operators to offer. */
export function explainPlaceholder(
  text: string,
  stop: number,
  place: string,
  hasOperators: boolean,
): Diagnostic | undefined {
  const found = findGroup(text, stop) ?? findAngleBrackets(text, stop) ?? findFormat(text, stop);
  if (!found) return explainPrintf(text, stop);
  const { meaning, origin } = found;
  const { name } = meaning;
  const isPath = meaning.isPath || isBaseUrl(text, found, name);
  const edit = toExpression(text, found, hasOperators ? { ...meaning, isPath } : { name });
  const written = quote(text.slice(found.start, found.end));
  return diagnostic(
    text[stop] === "%" ? "invalid-percent-encoding" : "invalid-literal",
    found,
    origin ? `${written} is ${origin}.` : `Angle brackets are not allowed in ${place}.`,
    `For a variable, write ${describe(edit, found)}.`,
    edit,
  );
}
