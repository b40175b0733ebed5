import { scanExpression, scanOperator, scanVariableList } from "../grammar/scanner.ts";
import { toHalfWidth } from "../grammar/spelling.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Span } from "../types/syntax.ts";
import { diagnostic, type Fault, guess, MAX_RECOGNISED_LENGTH, skip, span } from "./fault.ts";
import { isBaseUrl, renamed } from "./foreign/meaning.ts";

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
  const isMistyped = /[)\]}]/.test(toHalfWidth(text.charAt(listEnd)));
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

/** The expression for what doubled braces hold. Those of Postman and Mustache encode nothing. */
function undouble(text: string, at: Span, body: string): string | undefined {
  if (body.length > MAX_RECOGNISED_LENGTH) return undefined;
  // `{{.Name}}` is a field in Go's templates, and `{{$guid}}` a variable of Postman's own.
  const word = body.replace(/^\$|^\.(?=[A-Z])/, "");
  const name = /\s/.test(word) ? undefined : renamed(word);
  if (name) return `{${isBaseUrl(text, at, name) ? "+" : ""}${name}}`;
  return isExpression(`{${body}}`) ? `{${body}}` : undefined;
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
    const single = undouble(text, at, text.slice(open + depth, close + 1 - depth).trim());
    return diagnostic(
      "doubled-braces",
      at,
      `${quote(text.slice(open, close + 1))} has doubled braces, as in Mustache; an expression has single ones.`,
      `Write ${single ? quote(single) : `single braces, as in "{id}"`}.`,
      single ? guess(at, single) : undefined,
    );
  }
  return diagnostic(
    "nested-expression",
    span(inner, inner + 1),
    `"{" is not allowed inside an expression: expressions do not nest.`,
    `Close the first expression with "}" before this one. For braces in the URI itself, write "%7B" and "%7D".`,
  );
}
