import type { Diagnostic, DiagnosticCode, Suggestion } from "../types/diagnostics.ts";
import type { Span } from "../types/syntax.ts";

export const MAX_DIAGNOSTICS = 100;

/** Longer text is no typing slip: it gets the general message and no suggestion. */
export const MAX_RECOGNISED_LENGTH = 1000;

/** The diagnostics for one broken stretch of a template, and the offset at which to go on. */
export interface Fault {
  diagnostics: Diagnostic[];
  resume: number;
}

export function span(start: number, end: number): Span {
  return { start, end };
}

export function diagnostic(
  code: DiagnosticCode,
  { start, end }: Span,
  message: string,
  help: string,
  suggestion?: Suggestion,
): Diagnostic {
  const found = { code, message, start, end, help };
  return suggestion ? { ...found, suggestion } : found;
}

/** An edit that is a good guess at what the author meant. */
export function guess({ start, end }: Span, text: string): Suggestion {
  return { start, end, text, safe: false };
}

/** An edit that cannot change what the author meant. */
export function certain({ start, end }: Span, text: string): Suggestion {
  return { start, end, text, safe: true };
}

/** The end of the run of code units from `start` that each match `pattern`, at most `limit`. */
export function skip(text: string, start: number, limit: number, pattern: RegExp): number {
  let end = start;
  while (end < limit && pattern.test(text.charAt(end))) end++;
  return end;
}
