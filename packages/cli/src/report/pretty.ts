// The report for people.
import { PARSE_ERROR, type Report } from "@uri-template-lint/engine";
import { count, grouped } from "../outcome.ts";
import { fold, kindOf, type Shown } from "./fold.ts";
import { type Colors, colorsFor, frameRenderer, titleOf } from "./frame.ts";
import { type Summary, withHelp } from "./summary.ts";
import { printable } from "./terminal.ts";

/** A report with more findings than this ends with their count by rule. */
const SHORT_REPORT = 10;

function listPlaces(reports: readonly Report[] = []): string {
  if (reports.length === 0) return "";
  const text = `and ${grouped(reports.length)} more at ${reports.map(({ line, column }) => `${line}:${column}`).join(", ")}`;
  return text.replace(/(.{1,110})(?: |$)/g, "    $1\n");
}

function* showFindings(
  shown: readonly Shown[],
  frameOf: (report: Report & { file: string }) => string,
  { nameOf, stream }: Summary,
): Generator<string> {
  const colors = colorsFor(stream);
  const lastHelp = new Map<string, string | undefined>();
  for (const [index, entry] of shown.entries()) {
    const { report } = entry;
    const file = nameOf(report.path);
    const gap = shown[index + 1]?.as === "frame" || index === shown.length - 1 ? "\n" : "";
    if (entry.as === "frame") {
      yield frameOf({ ...report, file });
    } else if (entry.as === "count") {
      const ways = `see them with --format compact, or silence them with --rule ${report.rule}=off`;
      const more = count(entry.amount, "more warning");
      yield `${colors.yellow(`… ${more}`)} like this in ${printable(file)}: ${ways}.\n${gap}`;
    } else {
      const text = lastHelp.get(kindOf(report)) === report.help ? report.message : withHelp(report);
      const place = `${file}:${report.line}:${report.column}`;
      yield `${titleOf(report, colors)}: ${printable(`${place}: ${text}`)}\n${listPlaces(entry.alike)}${gap}`;
    }
    lastHelp.set(kindOf(report), report.help);
  }
}

function countByRule(reports: readonly Report[], colors: Colors): string {
  const rows = new Map<string, { report: Report; amount: number; paths: Set<string> }>();
  for (const report of reports) {
    const row = rows.get(report.rule) ?? { report, amount: 0, paths: new Set<string>() };
    rows.set(report.rule, row);
    row.amount++;
    row.paths.add(report.path);
  }
  const sorted = [...rows.values()].sort(
    (a, b) => a.report.severity.localeCompare(b.report.severity) || b.amount - a.amount,
  );
  const width = Math.max(...sorted.map(({ amount }) => grouped(amount).length));
  const nameWidth = Math.max(...sorted.map(({ report }) => report.rule.length));
  const lines = sorted.map(({ report: { rule, severity }, amount, paths }) => {
    const word = severity === "error" ? colors.red("error  ") : colors.yellow("warning");
    return `  ${grouped(amount).padStart(width)}  ${rule.padEnd(nameWidth)}  ${word}  in ${count(paths.size, "file")}\n`;
  });
  return `By rule:\n${lines.join("")}\n`;
}

function describeFindings({ reports, warnings, accepted, stream }: Summary): string {
  const colors = colorsFor(stream);
  const errors = reports.filter(({ severity }) => severity === "error").length;
  if (errors + warnings === 0)
    return colors.green(accepted > 0 ? "no new findings" : "no findings");
  const hidden = reports.length < errors + warnings ? " not shown" : "";
  const tint = errors > 0 ? colors.red : colors.yellow;
  return tint(`${count(errors, "error")}, ${count(warnings, "warning")}${hidden}`);
}

function conclude(summary: Summary): string {
  const { reports, files, templates, accepted, fixed, offersFix, failures } = summary;
  const unchecked = failures.length + reports.filter(({ rule }) => rule === PARSE_ERROR).length;
  const fixable = reports.filter(({ fix }) => fix?.suggestion.safe).length;
  const checked = `${count(templates, "template")} in ${count(files.length, "file")}`;
  const sentences = [
    `Checked ${checked}: ${describeFindings(summary)}.`,
    accepted > 0 && `${count(accepted, "finding")} accepted by the baseline.`,
    unchecked > 0 && `${count(unchecked, "input")} could not be checked.`,
    fixed > 0 && `Fixed ${count(fixed, "fault")}.`,
    offersFix && fixable > 0 && `--fix can mend ${fixable} of them.`,
  ];
  return `${sentences.filter(Boolean).join(" ")}\n`;
}

export async function pretty(summary: Summary): Promise<Iterable<string>> {
  const { reports, files, failures, stream } = summary;
  if (files.length + reports.length === 0 && failures.length > 0) return [];
  const shown = fold(reports);
  const framed = shown.filter(({ as }) => as === "frame").map(({ report }) => report);
  const frameOf = await frameRenderer(framed, stream);
  return (function* () {
    yield* showFindings(shown, frameOf, summary);
    if (reports.length > SHORT_REPORT) yield countByRule(reports, colorsFor(stream));
    yield conclude(summary);
  })();
}
