// What a router gives for a template, as far as the type checker can tell from a literal.
import type { IsLiteral, IsTooLong, NameOf, Split, WithoutOperator } from "./literals.ts";

export interface RouterOptions<Maps extends string = string, Spans extends boolean = boolean> {
  /** The variables whose value is an object. In a query, one takes the parameters left over. */
  maps?: readonly Maps[];
  /** By variable, what its whole decoded value must match. A list or a map is tested by item. */
  patterns?: Readonly<Record<string, RegExp>>;
  /** What a query parameter does that the template lacks. The default is `ignore`. */
  unknownQuery?: "ignore" | "reject";
  /** Read `+` in the query as a space, as HTML forms write it. */
  plusAsSpace?: boolean;
  /** Let `{path*}` take several segments, as one string. */
  spanSegments?: Spans;
  /** Accept a value with a `..` segment. */
  allowDotSegments?: boolean;
  /** Replaces percent-decoding. To refuse the value, return `undefined` or throw. */
  decode?: (raw: string, name: string) => string | undefined;
}

export type RouteValue = string | string[] | Record<string, string>;

/** The text between each pair of braces. */
type Bodies<Text, Found = never, Steps extends unknown[] = []> =
  IsTooLong<Steps> extends true
    ? string
    : Text extends `${string}{${infer Body}}${infer Rest}`
      ? Bodies<Rest, Found | Body, [...Steps, 0]>
      : Found;

/** Only the first variable of `{a,b}` or `{+a,b}` has no separator of its own. */
type RequiredIn<Body> = Body extends `${"#" | "." | "/" | ";" | "?" | "&"}${string}`
  ? never
  : NameOf<
      WithoutOperator<Body> extends `${infer First},${string}` ? First : WithoutOperator<Body>
    >;

type Exploded<Body, Spans> = Spans extends true
  ? Body extends WithoutOperator<Body>
    ? string
    : string[]
  : string[];

type TypeIn<Body, Name extends string, Spans> = Body extends string
  ? Split<WithoutOperator<Body>> extends infer Varspec
    ? Varspec extends `${Name}*`
      ? Exploded<Body, Spans>
      : Varspec extends Name | `${Name}:${string}`
        ? string
        : never
    : never
  : never;

type TypeOf<Body, Name extends string, Maps extends string, Spans> = Name extends Maps
  ? Record<string, string> | (string extends Maps ? TypeIn<Body, Name, Spans> : never)
  : TypeIn<Body, Name, Spans>;

type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {};

type LiteralValues<Body, Maps extends string, Spans> = Flatten<
  { [Name in RequiredIn<Body>]: TypeOf<Body, Name, Maps, Spans> } & {
    [Name in Exclude<NameOf<Split<WithoutOperator<Body>>>, RequiredIn<Body>>]?: TypeOf<
      Body,
      Name,
      Maps,
      Spans
    >;
  }
>;

type AnyValue<Maps> = [Maps] extends [never] ? string | string[] : RouteValue;

type NamedValues<Name extends string, Maps> = string extends Name
  ? Record<string, AnyValue<Maps>>
  : { [Key in Name]?: AnyValue<Maps> };

/** The values that a router gives for a template. */
export type RouteValues<
  Source,
  Maps extends string = never,
  Spans extends boolean = false,
> = Source extends string
  ? IsLiteral<Source> extends true
    ? string extends Bodies<Source>
      ? NamedValues<string, Maps>
      : LiteralValues<Bodies<Source>, Maps, Spans>
    : NamedValues<string, Maps>
  : Source extends { readonly variables: readonly (infer Name extends string)[] }
    ? NamedValues<Name, Maps>
    : never;

/** A template that matches. For literals, a test of `template` or `index` narrows `values`. */
export type RouteMatch<
  Source = string,
  Maps extends string = never,
  Spans extends boolean = false,
  Index extends number = number,
> = Source extends unknown
  ? { template: Source; index: Index; values: RouteValues<Source, Maps, Spans> }
  : never;

type IndexOf<Key> = Key extends `${infer Index extends number}` ? Index : number;

export type MatchOfList<List, Maps extends string, Spans extends boolean> = List extends readonly [
  unknown,
  ...unknown[],
]
  ? number extends List["length"]
    ? RouteMatch<List[number], Maps, Spans>
    : { [Key in keyof List]: RouteMatch<List[Key], Maps, Spans, IndexOf<Key>> }[number]
  : List extends Iterable<infer Source>
    ? RouteMatch<Source, Maps, Spans>
    : never;

export interface Router<Found = RouteMatch<string, string>> {
  /** The most specific template that matches, or null. */
  readonly match: (uri: string | URL) => Found | null;
  /** Every template that matches, the most specific first. */
  readonly matchAll: (uri: string | URL) => Found[];
}
