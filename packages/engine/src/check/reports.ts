// From a finding to its place in the text.
import type { Finding } from "@uri-template-lint/documents";
import type { Span } from "@uri-template-lint/validator";
import { PARSE_ERROR } from "../config/rules.ts";
import type { Reached } from "../files/loader.ts";
import { toFix } from "../fix/edit.ts";
import { locate } from "../syntax/locate.ts";
import { rawSpan } from "../syntax/raw-span.ts";
import type { ParsedDocument, SyntaxFault } from "../syntax/types.ts";
import type { Fix, Report, Settings } from "./types.ts";

export type Described = Omit<Finding, "rule"> & { readonly rule: string };

type Facts = Pick<
  Report,
  "rule" | "severity" | "message" | "pointer" | "help" | "code" | "suggestion"
>;

function toReport(
  facts: Facts,
  { path, source }: Reached,
  span: Span,
  settings: Settings,
  fix?: Fix,
): Report {
  const { rule, severity, message, pointer, help, code, suggestion } = facts;
  const { start, end } = span;
  const { line, column, endLine, endColumn } = source.lines.range(span);
  const excerpt = settings.excerpts ? source.lines.excerpt(span) : undefined;
  // One literal, since a spread would make each of many thousands larger.
  return {
    path,
    start,
    end,
    line,
    column,
    endLine,
    endColumn,
    rule,
    severity,
    message,
    pointer,
    help,
    code,
    suggestion,
    excerpt,
    fix,
  };
}

export function reportFinding(
  finding: Described,
  file: Reached,
  document: ParsedDocument,
  settings: Settings,
): Report {
  const { suggestion } = finding;
  const { text } = file.source;
  const located = locate(document, finding.path, finding.target);
  const isWanted = suggestion && (suggestion.safe || !settings.safeFixesOnly);
  const fix = isWanted ? toFix(text, located, suggestion) : undefined;
  return toReport(finding, file, rawSpan(text, located, finding.span), settings, fix);
}

export function reportFault(
  { span, message, help }: SyntaxFault,
  file: Reached,
  settings: Settings,
): Report {
  const end = Math.min(span.end, file.source.text.length);
  const facts = { rule: PARSE_ERROR, severity: "error", message, pointer: "", help } as const;
  return toReport(facts, file, { start: span.start, end }, settings);
}
