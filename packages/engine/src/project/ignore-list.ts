// Patterns in the syntax of `.gitignore`.
import type { Ignore } from "ignore";
import { below } from "../files/paths.ts";
import { library } from "../libraries.ts";

export interface IgnoreList {
  /** Where the patterns start from. */
  readonly folder: string;
  readonly patterns: Ignore;
}

function compile(patterns: string | Ignore): Ignore {
  return library("ignore")({ ignoreCase: false, allowRelativePaths: true }).add(patterns);
}

/** The projects in one repository often have the same long list. */
const compiled = new Map<string, Ignore>();
const MAX_COMPILED = 500;

export function ignoreList(folder: string, text: string): IgnoreList {
  if (compiled.size > MAX_COMPILED) compiled.clear();
  const patterns = compiled.get(text) ?? compile(text);
  compiled.set(text, patterns);
  return { folder, patterns };
}

/** Lists go from the outermost folder inwards, and the innermost that has a say wins. */
export function isIgnored(lists: readonly IgnoreList[], path: string, isFolder = false): boolean {
  for (const { folder, patterns } of lists.toReversed()) {
    const name = below(folder, path);
    if (name === undefined) continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A list ignores all that is in a folder it ignores, even when an inner list takes the folder back. */
export function admitFolder(list: IgnoreList, path: string): IgnoreList {
  if (!isIgnored([list], path, true)) return list;
  const name = below(list.folder, path)?.replace(/[\\*?[\] ]/g, "\\$&");
  return { folder: list.folder, patterns: compile(list.patterns).add([`!/${name}/`]) };
}
