import type { Summary } from "./formats.ts";
import { toJson } from "./terminal.ts";

export function json({ reports }: Summary): string {
  return toJson(
    reports.map((report) => {
      const { file, rule, severity, message, pointer, help, code, suggestion } = report;
      const { line, column, endLine, endColumn } = report;
      const range = { line, column, endLine, endColumn };
      return { file, rule, severity, message, pointer, ...range, help, code, suggestion };
    }),
  );
}
