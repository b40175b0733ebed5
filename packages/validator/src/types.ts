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
  | "doubled-slash"
  | "escaped-braces"
  | "colon-parameter"
  | "dollar-placeholder"
  | "invisible-character";

type ValueCode = "missing-value" | "invalid-value";

/** Later releases may add codes; none is renamed or removed. */
export type DiagnosticCode = SyntaxCode | AdviceCode | ValueCode;

export interface Diagnostic extends Span {
  readonly code: DiagnosticCode;
  /** What is wrong. */
  readonly message: string;
  /** What to write. */
  readonly help?: string;
  readonly suggestion?: Suggestion;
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

/** `null` and `undefined` stand for no value. */
type Scalar = string | number | boolean | bigint | null | undefined;

export type Value =
  | Scalar
  | readonly Scalar[]
  | { readonly [key: string]: Scalar }
  | ReadonlyMap<string | number, Scalar>;

/** Values by variable name, in an object's own keys or in a `Map`. */
export type Values<Name extends string = string, Type = Value> = string extends Name
  ? object
  : { readonly [Key in Name]?: Type } | ReadonlyMap<string, Type>;

export interface ExpandOptions {
  /** Fail on a variable with no value, where the RFC would leave it out. */
  strict?: boolean;
  /** Called with what was given for each variable, `undefined` included. Its result is expanded. */
  transform?: (value: unknown, name: string) => Value;
}

/** A map comes as a `Map` only when an object would change the order of its keys. */
export type MatchedValue = string | string[] | Record<string, string> | Map<string, string>;

export type Match<Name extends string = string, Type = MatchedValue> = { [Key in Name]?: Type };

export interface MatchOptions<Type = MatchedValue> {
  /** Pass over query parameters that the template does not have. */
  ignoreUnknownQuery?: boolean;
  /** Let `{path*}` take several segments, as one string. */
  spanSegments?: boolean;
  /** Turns each value into its result, or refuses it with `undefined`. May see a variable twice. */
  transform?: (value: MatchedValue, name: string) => Type | undefined;
}
