// Which files of a repository may refer to a file, told from their text without parsing it.
import { decodeLeniently } from "@uri-template-lint/documents/internal";
import { decode } from "../files/encoding.ts";
import { Postponed } from "../files/host.ts";
import { basename, below, dirname, resolve } from "../files/paths.ts";
import { filesUnder, isDataFile } from "./folders.ts";
import type { IgnoreList } from "./ignore-list.ts";
import { foldersUpFrom, repositoryOf, type Workspace } from "./workspace.ts";

const REFERENCE =
  /\$ref["']?\s*:\s*(?:[&!]\S*\s+)*(?:[>|][-+]?\s+)?(?:"([^"#]+)|'((?:[^'#]|'')+)|([^\s"'#](?:[^\r\n#,]|,(?=[^\s"']))*))/g;
const ESCAPE = /\\(?:u([\da-f]{4})|x([\da-f]{2})|\r?\n\s*|(.))/gi;

/** Outside a repository nothing tells where a project ends, so the search has these bounds. */
const LEVELS_ABOVE = 3;
const MAX_FOLDERS = 1000;

function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, (_, long?: string, short?: string, sign?: string) => {
    const digits = long ?? short;
    return digits === undefined ? (sign ?? "") : String.fromCharCode(parseInt(digits, 16));
  });
}

/** Each way to read the path of each reference in the text. */
function pathsIn(text: string): Set<string> {
  const written = new Set<string>();
  for (const [, double, single, plain = ""] of text.matchAll(REFERENCE)) {
    if (double) written.add(withoutEscapes(double));
    else if (single) written.add(single.replaceAll("''", "'"));
    // A bracket may be part of the name, as in `users_{id}.yaml`, or close what holds the reference.
    else written.add(plain).add(plain.replace(/(\.\w+)\s*[,\]}].*|[,\]}][^.]*$/, "$1"));
  }
  const paths = [...written].map((path) => path.trim().replaceAll("\\", "/"));
  return new Set(paths.flatMap((path) => [path, decodeLeniently(path)]));
}

/** It reads a repository once, when it is first asked about a file in it. */
export class Referrers {
  readonly #workspace: Workspace;
  readonly #ignored: readonly IgnoreList[];
  readonly #searched = new Set<string>();
  readonly #read = new Set<string>();
  /** The files that refer to a file of each name. A link refers to its file. */
  readonly #byName = new Map<string, Set<string>>();
  /** Files too large to read here, which may refer to any. */
  readonly #unread = new Set<string>();

  constructor(workspace: Workspace, ignored: readonly IgnoreList[]) {
    this.#workspace = workspace;
    this.#ignored = ignored;
  }

  /** Takes in the references of a file that is new or has changed. */
  learn(path: string, text: string): void {
    for (const target of pathsIn(text)) this.#add(path, target);
  }

  /** Each file that may reach one of these, directly or through others. Some may turn out not to. */
  of(paths: readonly string[]): string[] {
    const { host } = this.#workspace.files;
    for (const folder of new Set(paths.map(dirname))) this.#searchAround(folder);
    const found = new Set(this.#unread);
    const names = new Set(paths.flatMap((path) => [basename(path), basename(host.realPath(path))]));
    for (const name of names) {
      for (const referrer of this.#byName.get(name) ?? []) {
        found.add(referrer);
        names.add(basename(referrer));
      }
    }
    return [...found].sort();
  }

  #add(referrer: string, target: string): void {
    const name = basename(target);
    // A copy, since a slice keeps the whole text in memory.
    if (!this.#byName.get(name)?.add(referrer))
      this.#byName.set(structuredClone(name), new Set([referrer]));
  }

  #searchAround(folder: string): void {
    const { files, folder: working } = this.#workspace;
    const repository = repositoryOf(files.host, folder);
    if (repository) return this.#search(repository, Infinity);
    const isWithin = folder === working || below(working, folder) !== undefined;
    // The root of the disk, where a container starts, is no project.
    if (isWithin && dirname(working) !== working) this.#search(working, MAX_FOLDERS);
    for (const near of foldersUpFrom(files.host, folder).slice(0, LEVELS_ABOVE + 1))
      this.#search(near, 0);
  }

  /** Reads the folder's files and those of so many folders below it, and the files that they name. */
  #search(top: string, folders: number): void {
    if (this.#searched.size === this.#searched.add(`${folders} ${top}`).size) return;
    const workspace = this.#workspace;
    const { host } = workspace.files;
    const search = { workspace, ignored: this.#ignored, failures: [], folders };
    const pending = filesUnder(top, search).map(({ path }) => path);
    for (const path of pending) {
      if (this.#read.size === this.#read.add(path).size) continue;
      const realPath = host.realPath(path);
      if (basename(realPath) !== basename(path)) this.#add(path, realPath);
      try {
        for (const target of pathsIn(decode(host.read(path)).text)) {
          this.#add(path, target);
          // A search of every folder finds the data files by itself.
          if (folders === Infinity && isDataFile(target)) continue;
          const next = resolve(dirname(realPath), target);
          if (host.kindOf(next) === "file") pending.push(next);
        }
      } catch (error) {
        // A large file that merely lies near by is not worth a check of its own.
        if (error instanceof Postponed && folders > 0) this.#unread.add(path);
      }
    }
  }
}
