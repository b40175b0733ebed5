// The formats with one line for each finding.
import type { Report } from "@uri-template-lint/engine";
import { severityWord, type Summary, withHelp } from "./summary.ts";
import { printable } from "./terminal.ts";

export function compactLine(report: Report, file: string): string {
  const { line, column, rule } = report;
  return printable(
    `${file}:${line}:${column}: ${severityWord(report)}: ${withHelp(report)} [${rule}]`,
  );
}

export function* compact({ reports, nameOf }: Summary): Generator<string> {
  for (const report of reports) yield `${compactLine(report, nameOf(report.path))}\n`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function toAnnotation(report: Report, file: string): string {
  const { line, endLine, column, endColumn, rule } = report;
  const name = escapeData(file).replace(/[:,]/g, encodeURIComponent);
  // GitHub takes columns only within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : "";
  const place = `file=${name},line=${line},endLine=${endLine}${columns}`;
  return `::${severityWord(report)} ${place},title=${rule}::${escapeData(withHelp(report))}\n`;
}

export function* github({ reports, failures, nameInRepository }: Summary): Generator<string> {
  for (const report of reports) yield toAnnotation(report, nameInRepository(report.path));
  for (const failure of failures) yield `::error::${escapeData(failure)}\n`;
}
