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
