import { scanUriTemplate } from "../grammar/scanner.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Options } from "../types/syntax.ts";
import { explainExpression } from "./expression.ts";
import { diagnostic, MAX_DIAGNOSTICS, span } from "./fault.ts";
import { explainLiteral } from "./literal.ts";

function explainType(value: unknown): Diagnostic {
  const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const message = `A template must be a string, but this value's type is ${type}.`;
  return diagnostic("not-a-string", span(0, 0), message, "Pass the template's text.");
}

/** The syntax faults of `text` in order, up to 100. Empty exactly when `isValid` is true. */
export function validate(text: string, options?: Options): Diagnostic[] {
  if (typeof text !== "string") return [explainType(text)];
  const found: Diagnostic[] = [];
  // The scanner alone decides what is valid; the code under diagnose/ only explains its stops.
  let index = scanUriTemplate(text, 0, options);
  while (index < text.length && found.length < MAX_DIAGNOSTICS) {
    if (text[index] === "{") {
      const { diagnostics, resume } = explainExpression(text, index, options);
      found.push(...diagnostics);
      index = resume;
    } else {
      const fault = explainLiteral(text, index);
      found.push(fault);
      index = fault.end;
    }
    index = scanUriTemplate(text, index, options);
  }
  return found.slice(0, MAX_DIAGNOSTICS);
}
