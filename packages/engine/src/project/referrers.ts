// Which files of a repository may refer to a file, told from their text without parsing it.
import { decodeLeniently } from "@uri-template-lint/documents/internal";
import { decode } from "../files/encoding.ts";
import { Postponed } from "../files/host.ts";
import { basename, below, dirname } from "../files/paths.ts";
import { filesUnder } from "./folders.ts";
import type { IgnoreList } from "./ignore-list.ts";
import { repositoryOf, type Workspace } from "./workspace.ts";

const REFERENCE =
  /\$ref["']?\s*:\s*(?:[>|][-+]?\s+)?(?:"([^"#]+)|'([^'#]+)|([^\s"'#][^\r\n#,\]}]*))/g;

/** The last segment of each file that the text refers to. */
function namesIn(text: string): Set<string> {
  const names = new Set<string>();
  for (const [, double, single, plain] of text.matchAll(REFERENCE)) {
    const name = (double ?? single ?? plain ?? "").trim().split(/[/\\]/).at(-1) ?? "";
    // A copy, since a slice keeps the whole text in memory.
    if (!names.has(name))
      names.add(structuredClone(name)).add(structuredClone(decodeLeniently(name)));
  }
  return names;
}

/** It reads a repository once, when it is first asked about a file in it. */
export class Referrers {
  readonly #workspace: Workspace;
  readonly #ignored: readonly IgnoreList[];
  readonly #searched = new Set<string>();
  /** The files that refer to a file of each name. */
  readonly #byName = new Map<string, Set<string>>();
  /** Files too large to read here, which may refer to any. */
  readonly #unread = new Set<string>();

  constructor(workspace: Workspace, ignored: readonly IgnoreList[]) {
    this.#workspace = workspace;
    this.#ignored = ignored;
  }

  /** Takes in the references of a file that is new or has changed. */
  learn(path: string, text: string): void {
    for (const name of namesIn(text)) {
      this.#byName.set(name, (this.#byName.get(name) ?? new Set<string>()).add(path));
    }
  }

  /** Each file that may reach one of these, directly or through others. Some may turn out not to. */
  of(paths: readonly string[]): string[] {
    const { host } = this.#workspace.files;
    for (const folder of new Set(paths.map(dirname))) this.#search(folder);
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

  #search(folder: string): void {
    const workspace = this.#workspace;
    const { host } = workspace.files;
    const top =
      repositoryOf(host, folder) ?? (below(workspace.folder, folder) ? workspace.folder : folder);
    if (this.#searched.has(top)) return;
    this.#searched.add(top);
    for (const { path } of filesUnder(top, { workspace, ignored: this.#ignored, failures: [] })) {
      try {
        this.learn(path, decode(host.read(path)).text);
      } catch (error) {
        if (error instanceof Postponed) this.#unread.add(path);
      }
    }
  }
}
