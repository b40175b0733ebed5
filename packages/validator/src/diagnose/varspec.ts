import { isIn, OP_LEVEL2, OP_LEVEL3 } from "../grammar/characters.ts";
import { scanModifierLevel4, scanVariableList } from "../grammar/scanner.ts";
import { isVarname } from "../grammar/spelling.ts";
import { capitalize, mention, quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Span } from "../types/syntax.ts";
import { certain, diagnostic, guess, MAX_RECOGNISED_LENGTH, skip, span } from "./fault.ts";
import { explainVariable, type Item } from "./foreign/variable.ts";
import { explainName } from "./name.ts";
import { explainSuffix } from "./suffix.ts";

/** The span without the white space at its ends. */
export function trim(text: string, at: Span): Span {
  const start = skip(text, at.start, at.end, /\s/);
  return span(start, start + text.slice(start, at.end).trimEnd().length);
}

/** Explains the white space in `outer` around `inner`. Padding on both sides is one fault. */
export function explainPadding(text: string, outer: Span, inner: Span): Diagnostic[] {
  const before = inner.start > outer.start;
  const after = inner.end < outer.end;
  if (!before && !after) return [];
  const at = before ? span(outer.start, inner.start) : span(inner.end, outer.end);
  const both = before && after;
  return [
    diagnostic(
      "whitespace-in-expression",
      at,
      `${capitalize(mention(text.charAt(at.start)))} is not allowed in an expression.`,
      both ? "Remove the white space on both sides." : "Remove it.",
      both ? certain(outer, text.slice(inner.start, inner.end)) : certain(at, ""),
    ),
  ];
}

/** Explains punctuation before a name: a second operator, or a router's `:id` or `*path`. */
function explainLead(
  text: string,
  at: Span,
  name: string,
  operator: string,
): Diagnostic | undefined {
  const lead = text.slice(at.start, at.end);
  if (lead.startsWith("*")) {
    const help = `Write ${quote(`${name}*`)} to explode a list, or ${quote(`{+${name}}`)} for a value with slashes.`;
    return diagnostic("invalid-modifier", at, `"*" goes after the name, not before it.`, help);
  }
  if (lead === ":") {
    const message = `":" before a name is a router's syntax.`;
    return diagnostic("invalid-name-character", at, message, "Remove it.", guess(at, ""));
  }
  if (lead.startsWith(".") || !isIn(text.charCodeAt(at.start), OP_LEVEL2 | OP_LEVEL3)) {
    return undefined;
  }
  return diagnostic(
    "misplaced-operator",
    at,
    `${quote(lead)} is not allowed here: an expression has one operator, right after "{".`,
    `Remove it, or give ${quote(name)} an expression of its own.`,
    lead === operator || (lead === "&" && operator === "?") ? guess(at, "") : undefined,
  );
}

/** Where the name ends and what was meant as its modifier, pattern or default begins. */
function findSuffix(text: string, start: number, end: number): number {
  const index = skip(text, start, end, /[^:*=]/);
  return index === end && end > start && /[?+]/.test(text.charAt(end - 1)) ? end - 1 : index;
}

/** Explains one non-empty, unpadded item of a variable list. A valid one gives nothing. */
export function explainVarspec(text: string, at: Item): Diagnostic[] {
  if (scanVariableList(text, at.start, 2) === at.end) return [];
  const foreign = at.end - at.start <= MAX_RECOGNISED_LENGTH && explainVariable(text, at);
  if (foreign) return [foreign];
  const { operator } = at;
  const nameStart = skip(text, at.start, at.end, /[+#/;?&*:=]/);
  const nameEnd = findSuffix(text, nameStart, at.end);
  if (nameEnd === nameStart) return [explainName(text, at, operator)];

  const name = text.slice(nameStart, nameEnd);
  const found: Diagnostic[] = [];
  if (nameStart > at.start) {
    const lead = explainLead(text, span(at.start, nameStart), name, operator);
    if (!lead) return [explainName(text, at, operator)];
    found.push(lead);
  }
  const isSuffixValid = scanModifierLevel4(text, nameEnd) === at.end;
  if (!isVarname(name)) {
    const padded = span(nameStart, nameEnd);
    const bare = trim(text, padded);
    if (isVarname(text.slice(bare.start, bare.end))) {
      // The space in `{x = 1}` goes with the default value.
      if (!isSuffixValid) {
        return [...found, explainSuffix(text, span(nameEnd, at.end), name.trim())];
      }
      return [...found, ...explainPadding(text, padded, bare)];
    }
    found.push(explainName(text, padded, operator));
  }
  if (!isSuffixValid) found.push(explainSuffix(text, span(nameEnd, at.end), name));
  return found;
}
