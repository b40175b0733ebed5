import type { Span } from "@uri-template-lint/validator";

export const MAX_DEPTH = 1000;

/** A key or a value as the file spells it. */
export interface Token extends Span {
  /** The quote around it, if any, which the span includes. */
  readonly quote?: '"' | "'";
  /** For a YAML scalar with no quotes: under `|` or `>`, within brackets, or neither. */
  readonly style?: "block" | "bracketed" | "plain";
}

/** A value in the text of a file. Members are looked for only when a finding needs them. */
export interface Syntax {
  token(): Token;
  member(key: string): Member | undefined;
  /** The keys that a later one of the same name hides, with those names. YAML refuses such keys. */
  hiddenKeys?(): readonly [name: string, key: Token][];
}

export interface Member {
  /** An item of an array has none. */
  readonly key?: Token;
  readonly value: Syntax;
}

export interface ParsedDocument {
  readonly value: unknown;
  readonly syntax: Syntax;
}

export class SyntaxFault extends Error {
  readonly span: Span;
  help: string | undefined;

  constructor(message: string, start: number, length = 1, help?: string) {
    super(message);
    this.span = { start, end: start + length };
    this.help = help;
  }
}

export function tooDeep(offset: number): SyntaxFault {
  return new SyntaxFault("The file nests deeper than the limit of 1,000 levels.", offset);
}
