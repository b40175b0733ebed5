// Expansion straight from a template's text.
import { MAX_DIAGNOSTICS } from "../diagnose/fault.ts";
import { validate } from "../diagnose/validate.ts";
import { byPosition, checkValues } from "../expand/lookup.ts";
import { expandPlan, toPlan } from "../expand/plan.ts";
import { ValueFault } from "../expand/values.ts";
import { scanUriTemplate } from "../grammar/scanner.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { VariableNames } from "../types/literals.ts";
import type { Options, Part } from "../types/syntax.ts";
import type { ExpandOptions, Values } from "../types/values.ts";
import { namesIn } from "./inspect.ts";
import { parse } from "./parse.ts";

/** Parses and expands in one step. Throws a `UriTemplateError` for a bad template or value. */
export function expand<Text extends string>(
  text: Text,
  values?: Values<VariableNames<Text>>,
  options?: Options & ExpandOptions,
): string;
export function expand<Text extends string>(
  text: Text,
  values: Values<VariableNames<Text>, unknown>,
  options: Options & ExpandOptions & Required<Pick<ExpandOptions, "transform">>,
): string;
export function expand(text: string, values?: object, options?: Options & ExpandOptions): string {
  return parse(text, options).expand(values, options);
}

/**
 * Expands what it can, as section 3 of RFC 6570 advises. A faulty expression is copied as it is.
 * After a faulty character outside an expression, so is all the rest. The result is a URI only
 * when there are no diagnostics.
 */
export function expandLenient(
  text: string,
  values: Values = {},
  options?: Options & ExpandOptions,
): { uri: string; diagnostics: Diagnostic[] } {
  checkValues(values);
  const diagnostics = validate(text, options);
  if (typeof text !== "string") return { uri: "", diagnostics };

  const pieces: (Part | string)[] = [];
  for (let start = 0; start < text.length;) {
    const parts: Part[] = [];
    const stop = scanUriTemplate(text, start, options, parts);
    const close = text[stop] === "{" ? text.indexOf("}", stop) : -1;
    start = close < 0 ? text.length : close + 1;
    for (const part of parts) pieces.push(part);
    pieces.push(text.slice(stop, start));
  }
  const named = Array.isArray(values)
    ? byPosition(values, namesIn(pieces.filter((piece) => typeof piece !== "string")))
    : values;

  const expandPiece = (piece: Part | string): string => {
    if (typeof piece === "string") return piece;
    const written = text.slice(piece.start, piece.end);
    try {
      return expandPlan(toPlan(written, [piece]), named, options);
    } catch (error) {
      if (!(error instanceof ValueFault)) throw error;
      diagnostics.push(error.diagnostic);
      return written;
    }
  };
  const uri = pieces.map(expandPiece).join("");
  diagnostics.sort((a, b) => a.start - b.start);
  return { uri, diagnostics: diagnostics.slice(0, MAX_DIAGNOSTICS) };
}
