// What routers write outside braces: `:id`, `<id>`, `[id]`, `*`, `(.:format)`, `(?P<id>\d+)`.
// It is found before the braces are read, since a pattern has braces, `?` and `#` of its own.
import type { Span } from "@uri-template-lint/validator";

/** A stretch of a router's syntax. It stands for a parameter, or else for `text`. */
export interface Piece extends Span {
  readonly origin: "router" | "encoded" | "wildcard" | "regex" | "optional";
  /** Empty for a parameter that the router leaves without a name. */
  readonly name?: string;
  readonly text?: string;
  readonly isOptional?: boolean;
}

/** Pieces that are one mistake: a placeholder, an optional part, or a regular expression. */
export type RouterSyntax = readonly [Piece, ...Piece[]];

/** Keeps the search for a closing bracket linear. */
const MAX_GROUP_LENGTH = 500;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const TYPE_NAMES = /^(?:int|integer|float|number|str|string|path|uuid|slug|alpha|any|re|regex)$/;

const NAME = String.raw`[a-z_]\w*(?:-\w+)*`;
const sticky = (source: string): RegExp => new RegExp(source, "iy");

const COLON = sticky(
  String.raw`(?:(?<=[/.(])|(?<=[/-]:\w{1,99}-)):(${NAME})(?=$|[/.?#*+()[\]{}]|-:)`,
);
const MODIFIER = sticky(String.raw`[*+]|\?(?=$|\/)`);
const ANGLE = sticky(String.raw`<(${NAME})(?:\([^()]{0,99}\))?(?::([^<>]{1,200})|\.\.)?>`);
const NAMED_GROUP = sticky(String.raw`\(\?P?<(${NAME})>`);
const OPTIONAL_OPENER = sticky(
  String.raw`\(\?:|[([](?=\/|\.[:{])|\{(?=[/.][:*])|(?<=\/)\((?=[^()]{1,200}\/\))`,
);
const REGEX_TRIMMING = sticky(String.raw`^\^|\$$|\\([./-])|(?<=\/)\?(?=\$?$)`);

/** Forms that one expression describes. Its first group is the name. */
const SIMPLE_FORMS: readonly [Piece["origin"], RegExp][] = [
  // Next.js and SvelteKit: [id], [...slug], [id=matcher]. AltoRouter: [i:id].
  [
    "router",
    sticky(
      String.raw`(?<=\/)\[\[?(?:\.{3}|[a-z*]{1,2}:)?(${NAME})(?:=\w+)?\]\]?(?=$|[/.?#-]|\[\/)`,
    ),
  ],
  // Play, and Ruby's interpolation.
  ["router", sticky(String.raw`(?<=\/)\$(${NAME})<[^<>]{1,200}>`)],
  ["router", sticky(String.raw`(?<=\/)#\{(${NAME})\}`)],
  ["encoded", sticky(String.raw`(?:%7B){1,2}(${NAME}(?:\.\w+)*)(?:%7D){1,2}`)],
  ["wildcard", sticky(String.raw`(?<=\/)\*{1,2}(${NAME})?(?=$|[/?#(}])`)],
  [
    "regex",
    sticky(String.raw`(?<=\/)(?:\.|\\[dws]|\[[^\]]{1,99}\])(?:[*+]|\{\d+,?\d*\})(?=\$?$|\/)`),
  ],
];

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The offset after the bracket that closes the one at `start`. */
function findGroupEnd(text: string, start: number): number | undefined {
  const opener = text.charAt(start);
  const limit = Math.min(text.length, start + MAX_GROUP_LENGTH);
  let isInClass = false;
  for (let index = start, depth = 0; index < limit; index++) {
    const character = text[index];
    if (character === "\\") index++;
    else if (isInClass) isInClass = character !== "]";
    else if (character === opener) depth++;
    else if (character === "[") isInClass = true;
    else if (character === CLOSERS[opener] && --depth === 0) return index + 1;
  }
  return undefined;
}

/** The end of a group at `start` that holds a regular expression, or else `start`. */
function skipPattern(text: string, start: number): number {
  const isGroup = /[({]/.test(text.charAt(start)) && !matchAt(OPTIONAL_OPENER, text, start);
  const end = (isGroup ? findGroupEnd(text, start) : undefined) ?? start;
  return /[\\[|]|\.[*+]|^\(\*\)$/.test(text.slice(start, end)) ? end : start;
}

/** Flask writes `<int:id>`, Bottle `<id:int>` and Yii `<id:\d+>`. */
function nameInAngles(first: string, second: string): string {
  const isTypeFirst =
    /^[a-z_][\w-]*$/i.test(second) && (TYPE_NAMES.test(first) || !TYPE_NAMES.test(second));
  return isTypeFirst ? second : first;
}

function readParameter(text: string, start: number): Piece | undefined {
  const colon = matchAt(COLON, text, start);
  if (colon) {
    const patternEnd = skipPattern(text, start + colon[0].length);
    const modifier = matchAt(MODIFIER, text, patternEnd)?.[0] ?? "";
    const end = patternEnd + modifier.length;
    return { origin: "router", start, end, name: colon[1], isOptional: modifier === "?" };
  }
  const angle = matchAt(ANGLE, text, start);
  if (angle) {
    const { 0: written, 1: first = "", 2: second = "" } = angle;
    return {
      origin: "router",
      start,
      end: start + written.length,
      name: nameInAngles(first, second),
    };
  }
  const group = matchAt(NAMED_GROUP, text, start);
  if (group) {
    const end = findGroupEnd(text, start) ?? text.length;
    const isOptional = matchAt(/\?(?=\$?$|\/)/y, text, end) !== null;
    return { origin: "regex", start, end: end + Number(isOptional), name: group[1], isOptional };
  }
  for (const [origin, pattern] of SIMPLE_FORMS) {
    const match = matchAt(pattern, text, start);
    if (!match) continue;
    const isOptional = match[0].startsWith("[[");
    return { origin, start, end: start + match[0].length, name: match[1] ?? "", isOptional };
  }
  // Elsewhere in a segment, parentheses are OData's.
  const end = text.startsWith("/(", start - 1) ? skipPattern(text, start) : start;
  return end > start ? { origin: "regex", start, end, name: "" } : undefined;
}

/** The two brackets around an optional part. */
function readOptional(text: string, start: number): [Piece, Piece] | undefined {
  const opener = matchAt(OPTIONAL_OPENER, text, start)?.[0];
  const end = opener === undefined ? undefined : findGroupEnd(text, start);
  if (opener === undefined || end === undefined) return undefined;
  const hasMark = matchAt(/\?(?=\$?$|[/(])/y, text, end) !== null;
  const bracket = { origin: "optional", text: "", isOptional: true } as const;
  return [
    { ...bracket, start, end: start + opener.length },
    { ...bracket, start: end - 1, end: end + Number(hasMark) },
  ];
}

/** Anchors and escapes, which mean something only in a regular expression. */
function readTrimming(text: string, start: number): Piece | undefined {
  const match = matchAt(REGEX_TRIMMING, text, start);
  if (!match) return undefined;
  const meant = match[0] === "^" && !/^\^\\?\//.test(text) ? "/" : (match[1] ?? "");
  return { origin: "regex", start, end: start + match[0].length, text: meant };
}

/** The router's syntax before a path's query or fragment, in order. */
export function findRouterSyntax(text: string): RouterSyntax[] {
  if (!/[:<[(*%#^\\]|\.\+/.test(text)) return [];
  const found: [Piece, ...Piece[]][] = [];
  const closers: Piece[] = [];
  for (let index = 0; index < text.length;) {
    const isWithinOptional = closers.length > 0;
    let piece = (closers.at(-1)?.start ?? Infinity) <= index ? closers.pop() : undefined;
    // A placeholder that ran over the closing bracket has taken it along.
    if (piece && piece.start < index) continue;
    piece ??= readParameter(text, index) ?? readTrimming(text, index);
    const optional = piece ? undefined : readOptional(text, index);
    if (optional) closers.push(optional[1]);
    piece ??= optional?.[0];
    if (piece) {
      if (isWithinOptional) found.at(-1)?.push(piece);
      else found.push([piece]);
      index = piece.end;
    } else if (text[index] === "?" || text[index] === "#") break;
    else index = text[index] === "{" ? text.indexOf("}", index) + 1 || text.length : index + 1;
  }

  const [first, ...rest] = found.flat();
  const isRegex = (piece: Piece): boolean =>
    piece.origin === "regex" && (piece.name !== undefined || piece.start === 0);
  if (first && [first, ...rest].some(isRegex)) return [[first, ...rest]];
  return found.filter(([{ origin }]) => origin !== "regex");
}

/** The text with plain letters in place of the router's syntax, so that offsets hold. */
export function maskRouterSyntax(text: string, syntax: readonly RouterSyntax[]): string {
  if (syntax.length === 0) return text;
  let masked = "";
  for (const { start, end } of syntax.flat()) {
    masked += text.slice(masked.length, start) + "x".repeat(end - start);
  }
  return masked + text.slice(masked.length);
}
