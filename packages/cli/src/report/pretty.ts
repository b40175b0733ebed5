import { PARSE_ERROR } from "../lint/reports.ts";
import { count } from "../outcome.ts";
import type { Summary } from "./formats.ts";
import { colorsFor, renderFrame } from "./frame.ts";

export function pretty(summary: Summary): string {
  const { reports, files, templates, fixed, offersFix, failures, stream } = summary;
  if (files.length + reports.length === 0 && failures.length > 0) return "";
  const colors = colorsFor(stream);
  const errors = reports.filter(({ severity }) => severity === "error").length;
  const unchecked = failures.length + reports.filter(({ rule }) => rule === PARSE_ERROR).length;
  const fixable = reports.filter(({ fix }) => fix).length;
  const tint = errors > 0 ? colors.red : reports.length > 0 ? colors.yellow : colors.green;
  const found =
    reports.length > 0
      ? `${count(errors, "error")}, ${count(reports.length - errors, "warning")}`
      : "no findings";
  const lines = [
    `Checked ${count(templates, "template")} in ${count(files.length, "file")}: ${tint(found)}.`,
    unchecked > 0 && `${count(unchecked, "input")} could not be checked.`,
    fixed > 0 && `Fixed ${count(fixed, "fault")}.`,
    offersFix && fixable > 0 && `--fix can mend ${fixable} of them.`,
  ];
  const frames = reports.map((report) => renderFrame(report, stream));
  return `${frames.join("")}${lines.filter(Boolean).join(" ")}\n`;
}
