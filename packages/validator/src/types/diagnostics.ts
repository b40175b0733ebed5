import type { Span } from "./syntax.ts";

/** Replace the span with `text`. */
export interface Suggestion extends Span {
  readonly text: string;
  /** True only when the edit cannot change what the author meant. */
  readonly safe: boolean;
}

type SyntaxCode =
  | "not-a-string"
  | "invalid-literal"
  | "invalid-percent-encoding"
  | "unclosed-expression"
  | "unmatched-brace"
  | "doubled-braces"
  | "nested-expression"
  | "empty-expression"
  | "reserved-operator"
  | "legacy-operator"
  | "misplaced-operator"
  | "missing-variable"
  | "whitespace-in-expression"
  | "invalid-name-character"
  | "misplaced-dot"
  | "optional-marker"
  | "default-value"
  | "pattern-constraint"
  | "invalid-prefix"
  | "invalid-modifier"
  | "level-exceeded";

type AdviceCode =
  | "repeated-query"
  | "continuation-without-query"
  | "after-fragment"
  | "after-query"
  | "doubled-slash"
  | "escaped-braces"
  | "full-width-braces"
  | "colon-parameter"
  | "dollar-placeholder"
  | "invisible-character";

type ValueCode = "missing-value" | "invalid-value";

type RouterCode = "ambiguous-variables";

/** Later releases may add codes; none is renamed or removed. */
export type DiagnosticCode = SyntaxCode | AdviceCode | ValueCode | RouterCode;

export interface Diagnostic extends Span {
  readonly code: DiagnosticCode;
  /** What is wrong. */
  readonly message: string;
  /** What to write. */
  readonly help?: string;
  readonly suggestion?: Suggestion;
}
