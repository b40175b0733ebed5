import { type Report, REPORTED_RULES, type RuleInfo } from "@uri-template-lint/engine";
import { version } from "../../package.json";
import { severityWord, type Summary, withHelp } from "./summary.ts";
import { printable, toJson, toJsonArray } from "./terminal.ts";

/** In SARIF, braces are placeholders (section 3.11.5) and `[text](target)` is a link (3.11.6). */
function toMessage(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text;
  return { text: printable(unlinked).replace(/[{}]/g, "$&$&") };
}

function toRule({ id, description, defaultSeverity }: RuleInfo): object {
  const level = { error: "error", warn: "warning", off: "none" }[defaultSeverity];
  return {
    id,
    shortDescription: toMessage(description),
    fullDescription: toMessage(description),
    help: toMessage(
      `${description} For the reason and examples, run \`uri-template-lint --explain ${id}\`.`,
    ),
    defaultConfiguration: { level, enabled: defaultSeverity !== "off" },
  };
}

function toResult(report: Report, file: string): object {
  const { rule, line, column, endLine, endColumn, pointer } = report;
  const physicalLocation = {
    artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
  return {
    ruleId: rule,
    ruleIndex: REPORTED_RULES.findIndex(({ id }) => id === rule),
    level: severityWord(report),
    message: toMessage(withHelp(report)),
    locations: [{ physicalLocation }],
    properties: { pointer },
  };
}

export function* sarif({ reports, failures, nameInRepository }: Summary): Generator<string> {
  const driver = { name: "uri-template-lint", version, rules: REPORTED_RULES.map(toRule) };
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((text) => ({
      level: "error",
      message: toMessage(text),
    })),
  };
  const frame = toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      { tool: { driver }, invocations: [invocation], columnKind: "utf16CodeUnits", results: [] },
    ],
  });
  const gap = frame.lastIndexOf("[]");
  yield frame.slice(0, gap);
  yield* toJsonArray(reports, (report) => toResult(report, nameInRepository(report.path)), 3);
  yield frame.slice(gap + "[]".length);
}
