// Hides what a reader allows beyond RFC 6570, so that the one grammar can judge the rest.
import { isValid } from "@uri-template-lint/validator";
import type { Problem } from "./dialect.ts";

export interface Leeway {
  /** Further characters of a name. The pattern is global. */
  readonly inNames?: RegExp;
  /** Whether any character may stand outside the braces. */
  readonly anyLiteral?: boolean;
}

export const HYPHENS = /-/g;
/** As in `{sort-by}`, `{?$top}` and `{?page[size]}`. */
export const PUNCTUATION = /[-$@[\]]/g;

export interface Masked {
  /** It has the offsets of the original. */
  readonly text: string;
  /** Puts the original names back into what is said of the masked text. */
  readonly restore: (problem: Problem) => Problem;
}

const PIECE = /\{[^{}]*\}?|[^{}]+/g;
const NAME = /[\w%$][\w%.$@-]*(?:\[[\w.-]*\])*/g;
const LITERAL = /%[\da-f]{2}|[^\w/]/giu;

const blank = ({ length }: string): string => "_".repeat(length);

export function mask(original: string, { inNames, anyLiteral }: Leeway): Masked {
  const names = new Map<string, string>();
  const maskName = (name: string): string => {
    const masked = inNames ? name.replace(inNames, "_") : name;
    if (masked !== name) names.set(masked, name);
    return masked;
  };
  const text = original.replace(PIECE, (piece) => {
    if (piece.startsWith("{")) return piece.replace(NAME, maskName);
    return anyLiteral ? piece.replace(LITERAL, (it) => (isValid(it) ? it : blank(it))) : piece;
  });

  const unmask = (said: string): string => said.replace(NAME, (name) => names.get(name) ?? name);
  const restore = ({ message, help, suggestion, ...rest }: Problem): Problem => ({
    ...rest,
    message: unmask(message),
    help: help && unmask(help),
    ...(suggestion && { suggestion: { ...suggestion, text: unmask(suggestion.text) } }),
  });
  return { text, restore: names.size > 0 ? restore : (problem) => problem };
}
