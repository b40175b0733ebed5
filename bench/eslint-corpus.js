// Runs the recommended config over every source file under a folder, and prints each report and
// the plugin's share of the time. Usage: node eslint-corpus.js <folder>
import console from "node:console";
import { performance } from "node:perf_hooks";
import process from "node:process";
import js from "@eslint/js";
import { Linter } from "eslint";
import plugin from "../packages/eslint-plugin/dist/index.mjs";
import { excerpt, LANGUAGES, sourceFiles, TYPESCRIPT } from "./eslint-support.js";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name a folder of source files, such as a node_modules.");

const config = [
  ...LANGUAGES,
  js.configs.recommended,
  // This core rule crashes on some declaration files.
  { files: TYPESCRIPT, rules: { "no-unused-vars": "off" } },
  plugin.configs.recommended,
];
const linter = new Linter();
const totals = { files: 0, unparsed: 0, errors: 0, warnings: 0, pluginMs: 0, allMs: 0 };

for (const { name, filename, text } of sourceFiles(folder)) {
  const start = performance.now();
  const options = { filename, stats: true, fix: false, allowInlineConfig: false };
  const { messages } = linter.verifyAndFix(text, config, options);
  totals.allMs += performance.now() - start;
  totals[messages.some(({ fatal }) => fatal) ? "unparsed" : "files"]++;
  for (const [rule, { total }] of Object.entries(linter.getTimes().passes[0]?.rules ?? {})) {
    if (rule.startsWith("uri-template/")) totals.pluginMs += total;
  }
  for (const found of messages) {
    const { ruleId, severity, line, column, message } = found;
    if (!ruleId?.startsWith("uri-template/")) continue;
    totals[severity === 2 ? "errors" : "warnings"]++;
    console.log(`${name}:${line}:${column} ${ruleId}: ${message}\n    ${excerpt(text, found)}`);
  }
}

const share = ((100 * totals.pluginMs) / totals.allMs).toFixed(1);
console.log(
  `${totals.files} files linted (${totals.unparsed} more did not parse), ` +
    `${totals.errors} errors and ${totals.warnings} warnings. ` +
    `The plugin took ${share}% of ${(totals.allMs / 1000).toFixed(0)} s.`,
);
