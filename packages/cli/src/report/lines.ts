// The formats with one line for each finding.
import type { Report } from "../lint/types.ts";
import { severityWord, type Summary, withHelp } from "./formats.ts";
import { printable } from "./terminal.ts";

export function compactLine(report: Report): string {
  const { file, line, column, rule } = report;
  return printable(
    `${file}:${line}:${column}: ${severityWord(report)}: ${withHelp(report)} [${rule}]`,
  );
}

export function compact({ reports }: Summary): string {
  return reports.map((report) => `${compactLine(report)}\n`).join("");
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function toAnnotation(report: Report): string {
  const { file, line, endLine, column, endColumn, rule } = report;
  const name = escapeData(file).replace(/[:,]/g, encodeURIComponent);
  // GitHub takes columns only within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : "";
  const place = `file=${name},line=${line},endLine=${endLine}${columns}`;
  return `::${severityWord(report)} ${place},title=${rule}::${escapeData(withHelp(report))}\n`;
}

export function github({ reports, failures }: Summary): string {
  const unplaced = failures.map((failure) => `::error::${escapeData(failure)}\n`);
  return [...reports.map(toAnnotation), ...unplaced].join("");
}
