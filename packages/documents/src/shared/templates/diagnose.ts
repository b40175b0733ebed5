// RFC 6570 as it stands, or after the rewriting that a format prescribes.
import { type Diagnostic, isValid, type Span } from "@uri-template-lint/validator";
import { expressionsOf } from "@uri-template-lint/validator/internal";
import { unmask } from "./mask.ts";
import type { TemplateSite } from "./sites.ts";

/** Runs one of the validator's checks on a site, with spans in the text as it is written. */
export function diagnose(site: TemplateSite, check: (text: string) => Diagnostic[]): Diagnostic[] {
  if (!site.rewrite) return check(site.text);
  const rewritten = site.rewrite(site.text);
  if (typeof rewritten === "string") {
    return check(rewritten).map((found) => unmask(found, rewritten, site.text));
  }
  const { text, origins } = rewritten;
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
