import type { Range as Place, Report } from "@uri-template-lint/engine/bundled";
import { type Diagnostic, DiagnosticSeverity, type Range } from "vscode-languageserver";

export const SOURCE = "uri-template-lint";

/** How many findings of one rule a file shows. */
const LIMIT = 100;
/** While a much-used name is being retyped, every reference to it is broken. */
const LIMITS: Readonly<Record<string, number>> = { "unresolved-ref": 10 };

export function toRange({ line, column, endLine, endColumn }: Place): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}

export function toDiagnostic(report: Report): Diagnostic {
  const { rule, severity, message, help } = report;
  return {
    range: toRange(report),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: SOURCE,
    code: rule,
    message: help === undefined ? message : `${message}\n${help}`,
  };
}

/** Of too many, those nearest to the latest edit are shown, so that a new one is never hidden. */
function limit(rule: string, reports: Report[], editedLine: number): Diagnostic[] {
  const distance = ({ line }: Report): number => Math.abs(line - 1 - editedLine);
  const most = LIMITS[rule] ?? LIMIT;
  const nearest = reports.sort((a, b) => distance(a) - distance(b));
  const shown = nearest.slice(0, most).map(toDiagnostic);
  const next = nearest[most];
  if (!next) return shown;
  const count = (reports.length - most).toLocaleString("en");
  const message = `Not shown in this file: ${count} more of ${rule}, this one included.\nThe uri-template-lint command lists them all.`;
  return [...shown, { ...toDiagnostic(next), severity: DiagnosticSeverity.Information, message }];
}

export function toDiagnostics(reports: readonly Report[], editedLine = 0): Diagnostic[] {
  const byRule = new Map<string, Report[]>(reports.map(({ rule }) => [rule, []]));
  for (const report of reports) byRule.get(report.rule)?.push(report);
  return [...byRule]
    .flatMap(([rule, ofRule]) => limit(rule, ofRule, editedLine))
    .sort(
      ({ range: { start: a } }, { range: { start: b } }) =>
        a.line - b.line || a.character - b.character,
    );
}
