// What the type checker can tell from a template that is a literal. Types cannot call the scanner,
// so these look only for text that is surely wrong; a type test holds them to the scanner's cases.

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type Operator = Characters<"+#./;?&">;
type Digit = Characters<"0123456789">;
type HexDigit = Digit | Characters<"abcdefABCDEF">;
type NotInLiteral = Characters<' \t\r\n"<>\\^`|}'>;
type NotInName = NotInLiteral | Characters<"!#$&'()*+-/:;=?@[]{~">;

type Has<Text, Part extends string> = Text extends `${string}${Part}${string}` ? true : false;

/** The checker stops at 1,000 steps, so a very long template is given the benefit of the doubt. */
export type IsTooLong<Steps extends unknown[]> = Steps["length"] extends 200 ? true : false;

/** False for `string`, and for a type with holes such as `${string}/users`. */
export type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, 1> ? false : true;

export type WithoutOperator<Body> = Body extends `${Operator}${infer List}` ? List : Body;

export type Split<List, Found = never, Steps extends unknown[] = []> =
  IsTooLong<Steps> extends true
    ? string
    : List extends `${infer Item},${infer Rest}`
      ? Split<Rest, Found | Item, [...Steps, 0]>
      : Found | List;

/** Each item of each expression, modifier included. */
type Varspecs<Text, Found = never, Steps extends unknown[] = []> =
  IsTooLong<Steps> extends true
    ? string
    : Text extends `${string}{${infer Body}}${infer Rest}`
      ? Varspecs<Rest, Found | Split<WithoutOperator<Body>>, [...Steps, 0]>
      : Found;

export type NameOf<Varspec> = Varspec extends `${infer Name}:${string}`
  ? Name
  : Varspec extends `${infer Name}*`
    ? Name
    : Varspec & string;

/** The names of a literal's variables. For text that is not known at compile time, `string`. */
export type VariableNames<Text extends string> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? NameOf<Varspecs<Text>>
    : string
  : never;

type IsDigits<Text, Count extends unknown[] = []> = Text extends ""
  ? true
  : Count["length"] extends 4
    ? false
    : Text extends `${Digit}${infer Rest}`
      ? IsDigits<Rest, [...Count, 0]>
      : false;

type IsBadName<Name> = Name extends "" | `.${string}` | `${string}.`
  ? true
  : Has<Name, NotInName | "..">;

type IsBadVarspec<Varspec> = Varspec extends `${infer Name}:${infer Length}`
  ? Length extends "" | `0${string}`
    ? true
    : IsDigits<Length> extends true
      ? IsBadName<Name>
      : true
  : IsBadName<NameOf<Varspec>>;

type HasBadLiteral<Text, Steps extends unknown[] = []> =
  IsTooLong<Steps> extends true
    ? false
    : Text extends `${infer Literal}{${string}}${infer Rest}`
      ? Has<Literal, NotInLiteral> extends true
        ? true
        : HasBadLiteral<Rest, [...Steps, 0]>
      : Has<Text, NotInLiteral | "{">;

type HasBadPercent<Text, Steps extends unknown[] = []> =
  IsTooLong<Steps> extends true
    ? false
    : Text extends `${string}%${infer After}`
      ? After extends `${infer High}${infer Low}${infer Rest}`
        ? [High, Low] extends [HexDigit, HexDigit]
          ? HasBadPercent<Rest, [...Steps, 0]>
          : true
        : true
      : false;

type IsMalformed<Text extends string> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? HasBadLiteral<Text> | HasBadPercent<Text> | IsBadVarspec<Varspecs<Text>>
    : false
  : never;

/** `Text` itself, or for a malformed literal a type that it does not fit and that says why. */
export type Checked<Text extends string> =
  true extends IsMalformed<Text> ? "a valid RFC 6570 template" & { readonly not: Text } : Text;
