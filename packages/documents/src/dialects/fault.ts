import type { Span, Suggestion } from "@uri-template-lint/validator";

/** What a dialect's grammar has against a string. The validator's diagnostics fit it too. */
export interface Fault extends Span {
  readonly message: string;
  readonly help?: string;
  readonly code?: string;
  readonly suggestion?: Suggestion;
}

/** An edit that is a good guess at what the author meant, so `--fix` leaves it alone. */
export function guess({ start, end }: Span, text: string): Suggestion {
  return { start, end, text, safe: false };
}
