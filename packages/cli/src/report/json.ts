import type { Summary } from "./summary.ts";
import { toJsonArray } from "./terminal.ts";

export function json({ reports, nameOf }: Summary): Iterable<string> {
  return toJsonArray(reports, (report) => {
    const { path, rule, severity, message, pointer, help, code, suggestion } = report;
    const { line, column, endLine, endColumn } = report;
    const range = { line, column, endLine, endColumn };
    return {
      file: nameOf(path),
      rule,
      severity,
      message,
      pointer,
      ...range,
      help,
      code,
      suggestion,
    };
  });
}
