// Runs the recommended config over every source file under a folder, and prints each report and
// the plugin's share of the time. Usage: node eslint-corpus.js <folder>
import console from "node:console";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import js from "@eslint/js";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import plugin from "../packages/eslint-plugin/dist/index.mjs";

/** Larger files are bundles, which ESLint itself takes minutes over. */
const MAX_BYTES = 1_000_000;

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name a folder of source files, such as a node_modules.");

const config = [
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ["**/*.{ts,mts,cts}"], languageOptions: { parser: typescript.parser } },
  js.configs.recommended,
  // This core rule crashes on some declaration files.
  { files: ["**/*.{ts,mts,cts}"], rules: { "no-unused-vars": "off" } },
  plugin.configs.recommended,
];
const linter = new Linter();
const totals = { files: 0, unparsed: 0, reports: 0, pluginMs: 0, allMs: 0 };

for (const name of readdirSync(folder, { recursive: true })) {
  const path = join(folder, name);
  const stats = /\.[cm]?[jt]s$/.test(name) && statSync(path);
  if (!stats || !stats.isFile() || stats.size > MAX_BYTES) continue;
  const text = readFileSync(path, "utf8");
  const filename = `file${/(?:\.d)?\.\w+$/.exec(name)[0]}`;
  const start = performance.now();
  const options = { filename, stats: true, fix: false, allowInlineConfig: false };
  const { messages } = linter.verifyAndFix(text, config, options);
  totals.allMs += performance.now() - start;
  totals[messages.some(({ fatal }) => fatal) ? "unparsed" : "files"]++;
  for (const [rule, { total }] of Object.entries(linter.getTimes().passes[0].rules ?? {})) {
    if (rule.startsWith("uri-template/")) totals.pluginMs += total;
  }
  for (const { ruleId, line, column, message } of messages) {
    if (!ruleId?.startsWith("uri-template/")) continue;
    totals.reports++;
    const source = text.split("\n")[line - 1];
    const excerpt = source.slice(Math.max(0, column - 80), column + 60).trim();
    console.log(`${name}:${line}:${column} ${ruleId}: ${message}\n    ${excerpt}`);
  }
}

const share = ((100 * totals.pluginMs) / totals.allMs).toFixed(1);
console.log(
  `${totals.files} files linted (${totals.unparsed} more did not parse), ${totals.reports} reports. ` +
    `The plugin took ${share}% of ${(totals.allMs / 1000).toFixed(0)} s.`,
);
