import console from "node:console";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const GITHUB = here("node_modules/@octokit/openapi/generated/api.github.com.json");

export function readGitHub() {
  return JSON.parse(readFileSync(GITHUB, "utf8"));
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function printMachine() {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column])).join("  "),
  );
  console.log(`${title}\n${lines.map((line) => `  ${line.trimEnd()}`).join("\n")}\n`);
}
