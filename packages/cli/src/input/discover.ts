// From the command's arguments to the files to check.
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { library } from "../lazy.ts";
import { reasonOf } from "../outcome.ts";
import { gitignoresAbove, type IgnoreList, isIgnored, readGitignore } from "./gitignore.ts";
import { toSlashes } from "./gitignore.ts";

export const STANDARD_INPUT = "<stdin>";

export interface Input {
  /** Absolute, or `STANDARD_INPUT`. */
  readonly path: string;
  /** The user named this very file, so it may not be passed over in silence. */
  readonly isNamed: boolean;
}

const DATA_FILE = /\.(?:jsonc?|ya?ml)$/i;
const SKIPPED_FOLDERS = new Set(["node_modules", ".git"]);

/** The path as reports show it: from the working folder, with forward slashes. */
export function displayName(path: string): string {
  return path === STANDARD_INPUT ? path : toSlashes(relative(process.cwd(), path)) || ".";
}

/** The same for every name of one file. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function filesUnder(
  root: string,
  ignored: readonly IgnoreList[],
  failures: string[],
  depth = Infinity,
): string[] {
  const files: string[] = [];
  const visit = (folder: string, outer: readonly IgnoreList[], levels: number): void => {
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      failures.push(`Cannot read the folder ${displayName(folder)}: ${reasonOf(error)}.`);
    }
    const hasList = entries.some(({ name }) => name === ".gitignore");
    const lists = hasList ? [...outer, ...readGitignore(folder)] : outer;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (isIgnored(lists, path, isFolder) || isIgnored(ignored, path, isFolder)) continue;
      // Like git, this follows no link to a folder.
      if (isFolder && levels > 1 && !SKIPPED_FOLDERS.has(entry.name))
        visit(path, lists, levels - 1);
      if (entry.isFile() || (entry.isSymbolicLink() && statOf(path)?.isFile())) files.push(path);
    }
  };
  visit(root, gitignoresAbove(root), depth);
  return files;
}

function filesMatching(glob: string, ignored: readonly IgnoreList[], failures: string[]): string[] {
  const picomatch = library("picomatch");
  const { base, glob: pattern, isGlob } = picomatch.scan(toSlashes(glob));
  const root = resolve(base);
  if (!isGlob || !statOf(root)?.isDirectory()) return [];
  const matches = picomatch(pattern, { dot: true });
  const depth = pattern.includes("**") ? Infinity : pattern.split("/").length;
  return filesUnder(root, ignored, failures, depth).filter((path) =>
    matches(toSlashes(relative(root, path))),
  );
}

/** Each file once, in the order of the arguments. Adds what it cannot find to `failures`. */
export function discover(
  args: readonly string[],
  ignored: readonly IgnoreList[],
  failures: string[],
): Input[] {
  const inputs = new Map<string, Input>();
  const add = (path: string, isNamed: boolean): void => {
    const identity = identityOf(path);
    if (isNamed || !inputs.has(identity)) inputs.set(identity, { path, isNamed });
  };
  for (const arg of args) {
    const path = resolve(arg);
    const stats = statOf(path);
    if (arg === "-") {
      add(STANDARD_INPUT, true);
    } else if (stats?.isDirectory()) {
      for (const file of filesUnder(path, ignored, failures)) {
        if (DATA_FILE.test(file)) add(file, false);
      }
    } else if (stats) {
      if (!isIgnored(ignored, path)) add(path, true);
    } else if (/^https?:\/\//i.test(arg)) {
      failures.push(`Cannot check ${arg}: nothing is fetched. Download it, or pipe it to "-".`);
    } else if (/[*?[{(]/.test(arg)) {
      const files = filesMatching(arg, ignored, failures);
      if (files.length === 0) failures.push(`No file matches ${arg}.`);
      for (const file of files) add(file, false);
    } else {
      // Reading it gives the system's own reason.
      add(path, true);
    }
  }
  return [...inputs.values()];
}
