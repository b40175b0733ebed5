// GitLab's Code Quality report.
import { createHash } from "node:crypto";
import { type Summary, withHelp } from "./summary.ts";
import { printable, toJsonArray } from "./terminal.ts";

export function gitlab({ reports, nameInRepository }: Summary): Iterable<string> {
  const counts = new Map<string, number>();
  return toJsonArray(reports, (report) => {
    const { rule, pointer, code, line, endLine } = report;
    const path = nameInRepository(report.path);
    // As in the baseline, no line is part of it. GitLab would merge equal ones, so they are numbered.
    const identity = JSON.stringify([path, rule, pointer, code]);
    const ordinal = counts.get(identity) ?? 0;
    counts.set(identity, ordinal + 1);
    return {
      description: printable(withHelp(report)),
      check_name: rule,
      fingerprint: createHash("sha256").update(`${identity}${ordinal}`).digest("hex"),
      severity: report.severity === "error" ? "major" : "minor",
      location: { path, lines: { begin: line, end: endLine } },
    };
  });
}
