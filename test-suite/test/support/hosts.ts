// Runs the built packages in their real hosts.
import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const COMMAND = join(ROOT, "packages/cli/bin/uri-template-lint.js");

const folders = [];
afterAll(() => folders.splice(0).forEach((path) => rmSync(path, { recursive: true, force: true })));

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "uri-template-lint-")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** The same, where the root package and all that the repository has installed can be imported. */
export function projectWith(files) {
  const folder = join(folderWith(), "project");
  const inner = folderWith(files);
  symlinkSync(join(ROOT, "node_modules"), join(dirname(folder), "node_modules"), "junction");
  renameSync(inner, folder);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/uri-template-lint"), "junction");
  return folder;
}

export function node(cwd, args, options = {}) {
  const settings = { cwd, encoding: "utf8", maxBuffer: 2 ** 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, settings);
  return { status, stdout, stderr };
}

export function command(cwd, args, options) {
  return node(cwd, [COMMAND, ...args], options);
}

/** The command's findings, from its JSON report. */
export function findings(cwd, args = [], options) {
  return JSON.parse(command(cwd, ["--format", "json", ...args], options).stdout);
}

export function spectral(cwd, args) {
  const program = join(ROOT, "node_modules/@stoplight/spectral-cli/dist/index.js");
  const { stdout, stderr } = node(cwd, [program, "lint", "--quiet", "--format", "json", ...args]);
  if (!stdout.startsWith("[")) throw new Error(`Spectral failed: ${stdout}${stderr}`);
  return JSON.parse(stdout);
}

export function toPointer(path) {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}
