/** The levels of RFC 6570, section 1.2. */
export type Level = 1 | 2 | 3 | 4;

export interface Options {
  /** The highest level to accept. The default is 4, which is every template. */
  level?: Level;
  /** Accept the operators `= , ! @ |`, which the ABNF allows but nothing can expand. */
  reservedOperators?: boolean;
}

/** A half-open range of UTF-16 code units in the template. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

type ReservedOperator = "=" | "," | "!" | "@" | "|";

/** The empty string stands for no operator. */
export type Operator = "" | "+" | "#" | "." | "/" | ";" | "?" | "&" | ReservedOperator;

/** A variable with its modifier. The span covers both. */
export interface VariableSpec extends Span {
  /** As written: percent-encoded triplets are never decoded. */
  readonly name: string;
  /** The 3 of `{name:3}`. */
  readonly prefix: number | undefined;
  /** True for `{name*}`. */
  readonly explode: boolean;
}

export interface Literal extends Span {
  readonly type: "literal";
  readonly text: string;
}

/** The span includes the braces. */
export interface Expression extends Span {
  readonly type: "expression";
  readonly operator: Operator;
  readonly variables: readonly VariableSpec[];
}

export type Part = Literal | Expression;
