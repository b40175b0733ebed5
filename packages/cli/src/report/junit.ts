import type { Report } from "@uri-template-lint/engine";
import { compactLine } from "./lines.ts";
import { severityWord, type Summary } from "./summary.ts";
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

function toTestCase(report: Report, file: string): string {
  const { rule, line, column, message } = report;
  const failure = `<failure type="${severityWord(report)}" message="${escape(message)}">`;
  return (
    `    <testcase classname="${escape(file)}" name="${rule} at ${line}:${column}">\n` +
    `      ${failure}${escape(compactLine(report, file))}</failure>\n` +
    `    </testcase>\n`
  );
}

function openSuite(name: string, tests: number, failures: number, errors: number): string {
  return `  <testsuite name="${escape(name)}" tests="${tests}" failures="${failures}" errors="${errors}">\n`;
}

const CLOSE_SUITE = "  </testsuite>\n";

/** A suite for each file. A file with no findings has one test, which passes. */
export function* junit({ reports, files, failures, nameOf }: Summary): Generator<string> {
  const byFile = new Map(files.map((path): [string, Report[]] => [path, []]));
  for (const report of reports) {
    if (!byFile.has(report.path)) byFile.set(report.path, []);
    byFile.get(report.path)?.push(report);
  }
  const tests = [...byFile.values()].reduce(
    (sum, { length }) => sum + (length || 1),
    failures.length,
  );
  const counts = `tests="${tests}" failures="${reports.length}" errors="${failures.length}"`;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="uri-template-lint" ${counts}>\n`;
  for (const [path, found] of byFile) {
    const file = nameOf(path);
    yield openSuite(file, found.length || 1, found.length, 0);
    if (found.length === 0)
      yield `    <testcase classname="${escape(file)}" name="no findings"/>\n`;
    for (const report of found) yield toTestCase(report, file);
    yield CLOSE_SUITE;
  }
  if (failures.length > 0) {
    yield openSuite("inputs", failures.length, 0, failures.length);
    for (const text of failures.map(escape)) {
      yield `    <testcase name="${text}"><error message="${text}"/></testcase>\n`;
    }
    yield CLOSE_SUITE;
  }
  yield "</testsuites>\n";
}
