import type { Report } from "../lint/types.ts";
import { severityWord, type Summary } from "./formats.ts";
import { compactLine } from "./lines.ts";
import { printable } from "./terminal.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function escape(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

function toTestCase(report: Report): string {
  const { file, rule, line, column, message } = report;
  const failure = `<failure type="${severityWord(report)}" message="${escape(message)}">`;
  return (
    `    <testcase classname="${escape(file)}" name="${rule} at ${line}:${column}">\n` +
    `      ${failure}${escape(compactLine(report))}</failure>\n` +
    `    </testcase>\n`
  );
}

function toSuite(name: string, cases: readonly string[], counts: string): string {
  const head = `<testsuite name="${escape(name)}" tests="${cases.length}" ${counts}>`;
  return `  ${head}\n${cases.join("")}  </testsuite>\n`;
}

/** A suite for each file. A file with no findings has one test, which passes. */
export function junit({ reports, files, failures }: Summary): string {
  const byFile = new Map(files.map((file): [string, string[]] => [file, []]));
  for (const report of reports) {
    if (!byFile.has(report.file)) byFile.set(report.file, []);
    byFile.get(report.file)?.push(toTestCase(report));
  }
  let tests = failures.length;
  const suites = Array.from(byFile, ([file, cases]) => {
    const passed = `    <testcase classname="${escape(file)}" name="no findings"/>\n`;
    tests += cases.length || 1;
    return toSuite(
      file,
      cases.length > 0 ? cases : [passed],
      `failures="${cases.length}" errors="0"`,
    );
  });
  if (failures.length > 0) {
    const cases = failures.map(
      (text) =>
        `    <testcase name="${escape(text)}"><error message="${escape(text)}"/></testcase>\n`,
    );
    suites.push(toSuite("inputs", cases, `failures="0" errors="${cases.length}"`));
  }
  const counts = `tests="${tests}" failures="${reports.length}" errors="${failures.length}"`;
  return (
    `<?xml version="1.0" encoding="UTF-8"?>\n` +
    `<testsuites name="uri-template-lint" ${counts}>\n${suites.join("")}</testsuites>\n`
  );
}
