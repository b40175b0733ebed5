// From a finding to its place in the text.
import type { Finding } from "@uri-template-lint/documents";
import type { Span } from "@uri-template-lint/validator";
import { PARSE_ERROR } from "../config/rules.ts";
import type { Reached } from "../files/loader.ts";
import { toFix } from "../fix/edit.ts";
import { locate } from "../syntax/locate.ts";
import { rawSpan } from "../syntax/raw-span.ts";
import type { ParsedDocument, SyntaxFault } from "../syntax/types.ts";
import type { Report, Settings } from "./types.ts";

type Place = Omit<Report, "rule" | "severity" | "message" | "pointer">;

export type Described = Omit<Finding, "rule"> & { readonly rule: string };

export function placeOf({ path, source }: Reached, span: Span, { excerpts }: Settings): Place {
  const { start, end } = span;
  const excerpt = excerpts ? source.lines.excerpt(span) : undefined;
  const { line, column, endLine, endColumn } = source.lines.range(span);
  return { path, start, end, line, column, endLine, endColumn, excerpt };
}

export function reportFinding(
  finding: Described,
  file: Reached,
  document: ParsedDocument,
  settings: Settings,
): Report {
  const { rule, severity, message, pointer, help, code, suggestion } = finding;
  const { text } = file.source;
  const located = locate(document, finding.path, finding.target);
  const place = placeOf(file, rawSpan(text, located, finding.span), settings);
  const fix = suggestion && toFix(text, located, suggestion);
  return Object.assign(place, { rule, severity, message, pointer, help, code, suggestion, fix });
}

export function reportFault(
  { span, message, help }: SyntaxFault,
  file: Reached,
  settings: Settings,
): Report {
  const end = Math.min(span.end, file.source.text.length);
  const place = placeOf(file, { start: span.start, end }, settings);
  return { ...place, rule: PARSE_ERROR, severity: "error", message, pointer: "", help };
}
