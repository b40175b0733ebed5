import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Ignore } from "ignore";
import { library } from "../lazy.ts";
import { decode } from "./encoding.ts";

/** Patterns in the syntax of `.gitignore`, for the files under one folder. */
export interface IgnoreList {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function toSlashes(path: string): string {
  return path.split(sep).join("/");
}

export function ignoreList(folder: string, patterns: string | readonly string[]): IgnoreList {
  return { folder, patterns: library("ignore")({ ignoreCase: false }).add(patterns) };
}

/** Lists go from the outermost folder inwards, and the innermost that has a say wins. */
export function isIgnored(lists: readonly IgnoreList[], path: string, isFolder = false): boolean {
  for (const { folder, patterns } of lists.toReversed()) {
    const name = toSlashes(relative(folder, path));
    if (!library("ignore").isPathValid(name)) continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

export function readGitignore(folder: string): IgnoreList[] {
  try {
    return [ignoreList(folder, decode(readFileSync(join(folder, ".gitignore"))))];
  } catch {
    return [];
  }
}

/** The folder and those above it, up to the root of its repository or else of the disk. */
export function foldersUpFrom(folder: string): string[] {
  const isTop = existsSync(join(folder, ".git")) || dirname(folder) === folder;
  return isTop ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The lists from above a folder. One that ignores the folder yields to the user, who named it. */
export function gitignoresAbove(folder: string): IgnoreList[] {
  const folders = foldersUpFrom(folder);
  const inRepository = existsSync(join(folders.at(-1) ?? folder, ".git"));
  // Outside a repository, the project is taken to begin at the working folder.
  const count = inRepository ? folders.length : folders.indexOf(process.cwd()) + 1;
  const lists = folders.slice(1, count).reverse().flatMap(readGitignore);
  return lists.filter((list) => !isIgnored([list], folder, true));
}
