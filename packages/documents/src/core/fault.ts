import type { Span, Suggestion } from "@uri-template-lint/validator";

/** What a dialect's grammar has against a string. The validator's diagnostics fit it too. */
export interface Fault extends Span {
  readonly message: string;
  readonly help?: string;
  readonly code?: string;
  readonly suggestion?: Suggestion;
}
