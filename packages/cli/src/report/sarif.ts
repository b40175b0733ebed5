import { rules } from "@uri-template-lint/documents";
import { version } from "../../package.json";
import { UNRESOLVED_REF } from "../config/rules.ts";
import { PARSE_ERROR } from "../lint/reports.ts";
import type { Report } from "../lint/types.ts";
import { severityWord, type Summary, withHelp } from "./formats.ts";
import { printable, toJson } from "./terminal.ts";

const RULES = [
  ...rules,
  { id: UNRESOLVED_REF, description: "A `$ref` to a local file or member that is not there." },
  { id: PARSE_ERROR, description: "A file that is not JSON or YAML, or that is past a limit." },
];

/** In SARIF, braces are placeholders (section 3.11.5) and `[text](target)` is a link (3.11.6). */
function toMessage(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text;
  return { text: printable(unlinked).replace(/[{}]/g, "$&$&") };
}

function toResult(report: Report): object {
  const { file, rule, line, column, endLine, endColumn, pointer } = report;
  const physicalLocation = {
    artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: severityWord(report),
    message: toMessage(withHelp(report)),
    locations: [{ physicalLocation }],
    properties: { pointer },
  };
}

export function sarif({ reports, failures }: Summary): string {
  const driver = {
    name: "uri-template-lint",
    version,
    rules: RULES.map(({ id, description }) => ({ id, shortDescription: toMessage(description) })),
  };
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((text) => ({
      level: "error",
      message: toMessage(text),
    })),
  };
  const results = reports.map(toResult);
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, invocations: [invocation], columnKind: "utf16CodeUnits", results }],
  });
}
