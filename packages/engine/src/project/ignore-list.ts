// Patterns in the syntax of `.gitignore`.
import type { Ignore } from "ignore";
import { below } from "../files/paths.ts";
import { library } from "../libraries.ts";

/** The longest text that a path must hold for the pattern to match it. */
function hintOf(pattern: string): string {
  const runs = pattern.replace(/\[.*(?:\]|$)|\\.|^!/g, "*").split(/[*?/\\\s]+/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

class Patterns {
  readonly text: string;
  /** One test that rules out most paths, so that most lists are never compiled. */
  readonly #hints: RegExp;
  #compiled: Ignore | undefined;

  constructor(text: string) {
    const lines = text.split("\n").filter((line) => !/^#|^\r?$/.test(line));
    this.text = text;
    this.#hints = new RegExp(
      lines.map((line) => hintOf(line).replace(/[$()+.\]^{|}]/g, "\\$&")).join("|"),
    );
  }

  /** Undefined when no pattern has a say. */
  ignores(name: string): boolean | undefined {
    if (!this.#hints.test(name)) return undefined;
    this.#compiled ??= library("ignore")({ ignoreCase: false, allowRelativePaths: true }).add(
      this.text,
    );
    const { ignored, unignored } = this.#compiled.test(name);
    return ignored || unignored ? ignored : undefined;
  }
}

export interface IgnoreList {
  /** Where the patterns start from. */
  readonly folder: string;
  readonly patterns: Patterns;
}

/** The projects in one repository often have the same long list. */
const known = new Map<string, Patterns>();
const MAX_KNOWN = 500;

export function ignoreList(folder: string, text: string): IgnoreList {
  if (known.size > MAX_KNOWN) known.clear();
  const patterns = known.get(text) ?? new Patterns(text);
  known.set(text, patterns);
  return { folder, patterns };
}

/** Lists go from the outermost folder inwards, and the innermost that has a say wins. */
export function isIgnored(lists: readonly IgnoreList[], path: string, isFolder = false): boolean {
  for (const { folder, patterns } of lists.toReversed()) {
    const name = below(folder, path);
    const verdict = name === undefined ? undefined : patterns.ignores(isFolder ? `${name}/` : name);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** A list ignores all that is in a folder it ignores, even when an inner list takes the folder back. */
export function admitFolder(list: IgnoreList, path: string): IgnoreList {
  if (!isIgnored([list], path, true)) return list;
  const name = below(list.folder, path)?.replace(/[\\*?[\] ]/g, "\\$&");
  return ignoreList(list.folder, `${list.patterns.text}\n!/${name}/`);
}
