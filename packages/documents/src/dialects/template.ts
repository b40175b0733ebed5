// RFC 6570 as it stands, or after the rewriting that Hyper-Schema draft-04 prescribes.
import { type Diagnostic, isValid, type Span } from "@uri-template-lint/validator";
import { expressionsOf, toVarname } from "@uri-template-lint/validator/internal";
import type { TemplateSite } from "../sites.ts";

interface Rewritten {
  text: string;
  /** For each offset in `text` and for its end, the offset in the original. */
  origins: number[];
}

/** The `)` that ends the escape opened at `open`, or -1. Within one, `))` stands for `)`. */
function findEscapeEnd(text: string, open: number): number {
  let close = text.indexOf(")", open);
  while (close >= 0 && text[close + 1] === ")") close = text.indexOf(")", close + 2);
  return close;
}

/** Inside braces, `(any text)` is that text percent-encoded and `$` is the instance itself. */
function rewriteDraft04(original: string): Rewritten {
  const rewritten: Rewritten = { text: "", origins: [] };
  let inBraces = false;
  let escapesEnd = true;
  for (let index = 0; index < original.length; index++) {
    const from = index;
    let piece = original.charAt(index);
    if (piece === "{" || piece === "}") inBraces = piece === "{";
    else if (inBraces && piece === "$") piece = "%73elf";
    else if (inBraces && piece === "(" && escapesEnd) {
      const close = findEscapeEnd(original, index);
      escapesEnd = close >= 0;
      if (escapesEnd) {
        const name = original.slice(index + 1, close).replaceAll("))", ")");
        piece = name === "" ? "%65mpty" : (toVarname(name) ?? name);
        index = close;
      }
    }
    rewritten.text += piece;
    while (rewritten.origins.length < rewritten.text.length) rewritten.origins.push(from);
  }
  rewritten.origins.push(original.length);
  return rewritten;
}

/** Runs one of the validator's checks on a site, with spans in the text as it is written. */
export function diagnose(site: TemplateSite, check: (text: string) => Diagnostic[]): Diagnostic[] {
  if (site.dialect === "rfc6570") return check(site.text);
  const { text, origins } = rewriteDraft04(site.text);
  const restore = ({ start, end }: Span): Span => ({
    start: origins[start] ?? 0,
    end: origins[end] ?? 0,
  });
  return check(text).map(({ suggestion, ...diagnostic }) => ({
    ...diagnostic,
    ...restore(diagnostic),
    ...(suggestion && { suggestion: { ...suggestion, ...restore(suggestion) } }),
  }));
}

/** The first expression of a valid template. Undefined for plain text and for invalid text. */
export function firstExpression(text: string): Span | undefined {
  return text.includes("{") && isValid(text) ? expressionsOf(text)[0] : undefined;
}
