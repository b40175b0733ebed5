import { PARSE_ERROR } from "../lint/reports.ts";
import { count } from "../outcome.ts";
import type { Summary } from "./formats.ts";
import { colorsFor, renderFrames } from "./frame.ts";

function describeFindings({ reports, warnings, stream }: Summary): string {
  const colors = colorsFor(stream);
  const errors = reports.filter(({ severity }) => severity === "error").length;
  if (errors + warnings === 0) return colors.green("no findings");
  const hidden = reports.length < errors + warnings ? " not shown" : "";
  const tint = errors > 0 ? colors.red : colors.yellow;
  return tint(`${count(errors, "error")}, ${count(warnings, "warning")}${hidden}`);
}

export async function pretty(summary: Summary): Promise<string> {
  const { reports, files, templates, fixed, offersFix, failures, stream } = summary;
  if (files.length + reports.length === 0 && failures.length > 0) return "";
  const unchecked = failures.length + reports.filter(({ rule }) => rule === PARSE_ERROR).length;
  const fixable = reports.filter(({ fix }) => fix).length;
  const checked = `${count(templates, "template")} in ${count(files.length, "file")}`;
  const sentences = [
    `Checked ${checked}: ${describeFindings(summary)}.`,
    unchecked > 0 && `${count(unchecked, "input")} could not be checked.`,
    fixed > 0 && `Fixed ${count(fixed, "fault")}.`,
    offersFix && fixable > 0 && `--fix can mend ${fixable} of them.`,
  ];
  return `${await renderFrames(reports, stream)}${sentences.filter(Boolean).join(" ")}\n`;
}
