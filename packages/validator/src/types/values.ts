/** `null` and `undefined` stand for no value. */
type Scalar = string | number | boolean | bigint | null | undefined;

/** `URLSearchParams` or `FormData`. */
interface MultiMap {
  getAll(name: string): unknown[];
}

export type Value =
  | Scalar
  | readonly Scalar[]
  | { readonly [key: string]: Scalar }
  | ReadonlyMap<string | number, Scalar>
  | readonly (readonly [key: string | number, value: Scalar])[]
  | MultiMap;

/** Values by name in an object, a `Map` or `URLSearchParams`, or by position in an array. */
export type Values<Name extends string = string, Type = Value> = string extends Name
  ? object
  : { readonly [Key in Name]?: Type } | ReadonlyMap<string, Type> | readonly Type[] | MultiMap;

export interface ExpandOptions {
  /** Fail on a variable with no value or an empty list or map, where the RFC would leave it out. */
  strict?: boolean;
  /** Called with what was given for each variable, `undefined` included. Its result is expanded. */
  transform?: (value: unknown, name: string) => Value;
  /** Replaces the percent-encoding of each string, item and key. `undefined` keeps the default. */
  encode?: (text: string, name: string) => string | undefined;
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
