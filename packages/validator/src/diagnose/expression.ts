import { isIn, OP_RESERVE } from "../grammar/characters.ts";
import { scanExpression, scanOperator } from "../grammar/scanner.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Operator, Options, Part, Span } from "../types/syntax.ts";
import { explainNesting, explainUnclosed, findClosingBrace } from "./braces.ts";
import {
  diagnostic,
  type Fault,
  guess,
  MAX_DIAGNOSTICS,
  MAX_RECOGNISED_LENGTH,
  skip,
  span,
} from "./fault.ts";
import { explainQuery } from "./foreign/query.ts";
import { explainVariable } from "./foreign/variable.ts";
import { explainLegacyOperator } from "./legacy.ts";
import { explainLevel } from "./level.ts";
import { explainPadding, explainVarspec, trim } from "./varspec.ts";

/** The end of a list item. The commas in a router's pattern, as in `{id:(a,b)}`, do not count. */
function findItemEnd(text: string, start: number, limit: number): number {
  const end = skip(text, start, limit, /[^,]/);
  return /:\s*(?:[[(\\^]|[\w:]+\([^)]*$)|\w<[^>]*$/.test(
    text.slice(start, Math.min(end, start + MAX_RECOGNISED_LENGTH)),
  )
    ? limit
    : end;
}

function explainMissingVariable(comma: number): Diagnostic {
  const at = span(comma, comma + 1);
  const message = "A variable name is missing beside this comma.";
  const help = "Add the name, or remove the comma.";
  return diagnostic("missing-variable", at, message, help, guess(at, ""));
}

function explainVariableList(
  text: string,
  list: Span,
  operator: Operator,
  braces: Span,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  let blamedComma = -1;
  for (let start = list.start; start <= list.end && found.length < MAX_DIAGNOSTICS;) {
    const item = span(start, findItemEnd(text, start, list.end));
    const bare = trim(text, item);
    if (bare.start < bare.end) {
      const whole = item.start === list.start && item.end === list.end ? braces : undefined;
      const faults = explainVarspec(text, { start: bare.start, end: bare.end, operator, whole });
      found.push(...explainPadding(text, item, bare), ...faults);
    } else {
      const comma = start === list.start ? item.end : start - 1;
      if (comma !== blamedComma) found.push(explainMissingVariable(comma));
      blamedComma = comma;
    }
    start = item.end + 1;
  }
  return found;
}

export function explainReservedOperator(operator: Operator, start: number): Diagnostic {
  return diagnostic(
    "reserved-operator",
    span(start, start + 1),
    `The operator ${quote(operator)} is reserved for future extensions, and has no expansion.`,
    "Remove it, or use one of the operators + # . / ; ? &.",
  );
}

/** Explains the text between a pair of braces that holds no other brace. */
function explainBody(text: string, open: number, close: number, options?: Options): Diagnostic[] {
  const whole = span(open, close + 1);
  const operatorStart = skip(text, open + 1, close, /\s/);
  const listStart = scanOperator(text, operatorStart, 4, true);
  const operator = text.slice(operatorStart, listStart) as Operator;
  if (skip(text, listStart, close, /\s/) === close) {
    const message = `The expression ${quote(text.slice(open, close + 1))} names no variable.`;
    const help = `Add a name, as in "{id}", or remove the expression. For braces in the URI itself, write "%7B" and "%7D".`;
    return [diagnostic("empty-expression", whole, message, help)];
  }
  if (text[operatorStart] === '"') return [explainJson(operatorStart)];
  if (operator === "") return explainVariableList(text, span(open + 1, close), operator, whole);

  const found = explainPadding(text, span(open + 1, listStart), span(operatorStart, listStart));
  if (isIn(text.charCodeAt(operatorStart), OP_RESERVE) && options?.reservedOperators !== true) {
    found.push(explainReservedOperator(operator, operatorStart));
  }
  return [...found, ...explainVariableList(text, span(listStart, close), operator, whole)];
}

function explainJson(quoteMark: number): Diagnostic {
  return diagnostic(
    "invalid-name-character",
    span(quoteMark, quoteMark + 1),
    "A double quote is not allowed in a variable name.",
    `If this is JSON in a URI, percent-encode it: "%7B", "%22" and "%7D" for the braces and quotes.`,
  );
}

/** Explains what cannot be read as an operator and a list. `whole` includes the braces. */
function explainForeign(text: string, whole: Span): Diagnostic | undefined {
  const inside = span(whole.start + 1, whole.end - 1);
  const body = text.slice(inside.start, inside.end);
  if (body === "$") {
    const message = `"{$}" is Go's mark for the end of a path, where a template ends anyway.`;
    return diagnostic("invalid-name-character", inside, message, "Remove it.", guess(whole, ""));
  }
  // The dots of `{...rest}` are no operator, and the braces in `{id:\d{3}}` are a pattern's.
  if (/^\.{3}\w+$|^[\w-]+\s*[:<][^{]*(?:\{\{?\d|\\[pP]\{)/.test(body)) {
    return explainVariable(text, { ...inside, operator: "", whole });
  }
  return explainQuery(text, whole);
}

function explainBalanced(
  text: string,
  open: number,
  close: number,
  options?: Options,
): Diagnostic[] {
  const parts: Part[] = [];
  scanExpression(text, open, { reservedOperators: options?.reservedOperators }, parts);
  if (parts[0]?.type === "expression") return [explainLevel(text, parts[0], options?.level ?? 4)];

  const foreign =
    close - open <= MAX_RECOGNISED_LENGTH && explainForeign(text, span(open, close + 1));
  if (foreign) return [foreign];
  const inner = skip(text, open + 1, close, /[^{]/);
  if (inner < close) return [explainNesting(text, open, inner, close)];
  const legacy = explainLegacyOperator(text, open, close);
  if (legacy) return [legacy];
  return explainBody(text, open, close, options).sort((a, b) => a.start - b.start);
}

/** Explains the `{` at `open`, where `expression` did not match. */
export function explainExpression(text: string, open: number, options?: Options): Fault {
  const close = findClosingBrace(text, open);
  if (close < 0) return explainUnclosed(text, open);
  return { diagnostics: explainBalanced(text, open, close, options), resume: close + 1 };
}
