// What a variable in another tool's syntax stands for, and the expression that does the same.
import { isVarname } from "../../grammar/spelling.ts";
import { quote } from "../../messages/quote.ts";
import type { Suggestion } from "../../types/diagnostics.ts";
import type { Operator, Span } from "../../types/syntax.ts";
import { guess, span } from "../fault.ts";

export interface Meaning {
  readonly name: string;
  /** The value may hold slashes. */
  readonly isPath?: boolean;
  readonly isOptional?: boolean;
}

/** The converters and constraints of Flask, Django, Starlette, Bottle, ASP.NET and their kin. */
const TYPE =
  /^(?:u?int(?:eger|8|16|32|64)?|long|float(?:32|64)?|double|decimal|num(?:ber|eric)?|digits?|bool(?:ean)?|str(?:ing)?|text|alpha(?:num(?:eric)?|betical)?|slug|path|any|[gu]uid|ulid|objectid|date(?:time)?|(?:min|max)?length|min|max|range|re(?:gexp?)?|required|(?:non)?file|exists|apiversion)$/i;

export function isType(word: string): boolean {
  return TYPE.test(word);
}

/** The types that Flask, Django and their kin write before the name. */
const CONVERTER = /^(?:int(?:eger)?|long|float|number|bool|str(?:ing)?|slug|path|[gu]uid|any)$/i;
/** The types that are common as names too. */
const NOUN = /^(?:slug|path|date|file|text|number|[gu]uid|min|max|range|length)$/i;

/** Whether `first:second` is a type and a name, as `int:id` is and `slug:str` is not. */
export function isTypeFirst(first: string, second: string): boolean {
  return CONVERTER.test(first) && (!isType(second) || NOUN.test(second));
}

/** Whether a router's pattern or type lets a value cross segments. */
export function allowsSlash(pattern: string): boolean {
  if (/^(?:path|\*+)$/i.test(pattern)) return true;
  const open = pattern.replace(/\\\.|\[(?:\^[^\]]*|[^\]/]*)\]/g, "x");
  return /\/|\.[*+]/.test(open);
}

/** The name with "_" for each hyphen or space, if that makes it one. */
export function renamed(name: string): string | undefined {
  const joined = name.replace(/(?<=\w)[- ]+(?=\w)/g, "_");
  return isVarname(joined) ? joined : undefined;
}

/** With these operators the name is written into the URI, so renaming the variable is no cure. */
export function isNamed(operator: Operator): boolean {
  return operator === "?" || operator === "&" || operator === ";";
}

/** A variable that begins the template and stands for its scheme and host keeps their slashes. */
export function isBaseUrl(text: string, { start, end }: Span, name: string): boolean {
  if (start > 0 || text[end] === ":") return false;
  return (
    /^\/(?!\/)|^\{\//.test(text.slice(end, end + 2)) ||
    /ur[il]$|base|(?:endpoint|origin|server)$/i.test(name)
  );
}

/** The edit that puts `meaning` in the place of a whole placeholder. */
export function toExpression(
  text: string,
  at: Span,
  { name, isPath, isOptional }: Meaning,
  operator: Operator = "",
): Suggestion {
  if (operator !== "") return guess(at, `{${operator}${name}}`);
  const spelled = renamed(name) ?? name;
  if (isPath) return guess(at, `{+${spelled}}`);
  // The separator goes with the value, so that none is left when the value is missing.
  const lead = text.charAt(at.start - 1);
  const isOwn = lead === "." || (lead === "/" && text[at.start - 2] !== "/");
  const endsSegment = /^(?:$|[/?#]|\{[/?#.])/.test(text.slice(at.end, at.end + 2));
  if (!isOptional || !isOwn || !endsSegment) return guess(at, `{${spelled}}`);
  return guess(span(at.start - 1, at.end), `{${lead}${spelled}}`);
}

/** Names the edit for a help text, which may be followed without the edit at hand. */
export function describe(edit: Suggestion, placeholder: Span): string {
  const lead =
    edit.start < placeholder.start ? ` without the ${quote(edit.text.charAt(1))} before it` : "";
  return quote(edit.text) + lead;
}
