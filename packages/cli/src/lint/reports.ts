import type { Finding } from "@uri-template-lint/documents";
import type { Span } from "@uri-template-lint/validator";
import { displayName } from "../input/discover.ts";
import type { Source } from "../input/source.ts";
import { locate, type Located, rawSpan } from "../syntax/locate.ts";
import type { ParsedDocument, SyntaxFault, Token } from "../syntax/types.ts";
import type { Fix, Report } from "./types.ts";

export const PARSE_ERROR = "parse-error";

type Place = Omit<Report, "rule" | "severity" | "message" | "pointer">;

function placeOf({ path, lines }: Source, span: Span): Place {
  return { path, file: displayName(path), ...lines.range(span), excerpt: lines.excerpt(span) };
}

function escapeFor({ quote }: Token, text: string): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1);
  return quote === "'" ? text.replaceAll("'", "''") : text;
}

function toFix({ text }: Source, located: Located, { suggestion }: Described): Fix | undefined {
  const { string, token } = located;
  if (!suggestion?.safe || string === undefined) return undefined;
  const { start, end } = rawSpan(text, located, suggestion);
  // Folded white space is a line break in the file, and line ends stay as they are.
  if (start === end || /[\r\n]/.test(text.slice(start, end))) return undefined;
  return { start, end, text: escapeFor(token, suggestion.text), string, suggestion };
}

export type Described = Omit<Finding, "rule"> & { readonly rule: string };

export function reportFinding(
  finding: Described,
  source: Source,
  document: ParsedDocument,
): Report {
  const { rule, severity, message, pointer, help, code, suggestion } = finding;
  const located = locate(document, finding.path, finding.target);
  const place = placeOf(source, rawSpan(source.text, located, finding.span));
  const fix = toFix(source, located, finding);
  return { ...place, rule, severity, message, pointer, help, code, suggestion, fix };
}

export function reportFault({ span, message, help }: SyntaxFault, source: Source): Report {
  const end = Math.min(span.end, source.text.length);
  const place = placeOf(source, { start: span.start, end });
  return { ...place, rule: PARSE_ERROR, severity: "error", message, pointer: "", help };
}
