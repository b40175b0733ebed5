import { scanExpression, scanOperator, scanVariableList } from "../grammar/scanner.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import { diagnostic, type Fault, guess, skip, span } from "./fault.ts";

/** The `}` that balances the `{` at `open`, or -1. */
export function findClosingBrace(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    const character = text[index];
    if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return index;
  }
  return -1;
}

export function isExpression(text: string): boolean {
  return text !== "" && scanExpression(text, 0) === text.length;
}

/** Explains a `{` that nothing balances. */
export function explainUnclosed(text: string, open: number): Fault {
  const listStart = scanOperator(text, open + 1, 4, false);
  const listEnd = scanVariableList(text, listStart, 4);
  if (listEnd === listStart) {
    // In `{{id}` the last brace of the run does open an expression.
    const lastOpen = skip(text, open, text.length, /\{/) - 1;
    const isSurplus = lastOpen > open && findClosingBrace(text, lastOpen) >= 0;
    const at = span(open, isSurplus ? lastOpen : lastOpen + 1);
    const found = diagnostic(
      "unclosed-expression",
      at,
      `"{" is never closed.`,
      `Complete the expression with "}", or remove this brace. For a brace in the URI itself, write "%7B".`,
      isSurplus ? guess(at, "") : undefined,
    );
    return { diagnostics: [found], resume: skip(text, at.end, text.length, /[^/{]/) };
  }

  const expression = text.slice(open, listEnd);
  const rest = skip(text, listEnd, text.length, /[^/{]/);
  const isMistyped = /[)\]]/.test(text.charAt(listEnd));
  // After `{sort-by` or `{?a, b` the brace belongs further on, and where is anyone's guess.
  const endsHere = isMistyped || rest === listEnd || /[?#&]/.test(text.charAt(listEnd));
  const found = diagnostic(
    "unclosed-expression",
    span(open, endsHere ? listEnd : rest),
    `The expression ${quote(endsHere ? expression : text.slice(open, rest))} is never closed.`,
    endsHere ? `Write ${quote(`${expression}}`)}.` : `Add "}" after the last variable.`,
    endsHere ? guess(span(listEnd, isMistyped ? listEnd + 1 : listEnd), "}") : undefined,
  );
  return { diagnostics: [found], resume: rest };
}

/** Explains balanced braces that hold another `{`, the first of them at `inner`. */
export function explainNesting(
  text: string,
  open: number,
  inner: number,
  close: number,
): Diagnostic {
  if (inner === open + 1 && findClosingBrace(text, inner) === close - 1) {
    const at = span(open, close + 1);
    const depth = skip(text, open, close, /\{/) - open;
    const single = `{${text.slice(open + depth, close + 1 - depth).trim()}}`;
    const isUsable = isExpression(single);
    return diagnostic(
      "doubled-braces",
      at,
      `${quote(text.slice(open, close + 1))} has doubled braces, as in Mustache; an expression has single ones.`,
      `Write ${isUsable ? quote(single) : `single braces, as in "{id}"`}.`,
      isUsable ? guess(at, single) : undefined,
    );
  }
  return diagnostic(
    "nested-expression",
    span(inner, inner + 1),
    `"{" is not allowed inside an expression: expressions do not nest.`,
    `Close the first expression with "}" before this one. For braces in the URI itself, write "%7B" and "%7D".`,
  );
}
