// The files below a folder, without those that are ignored.
import { EXTENSIONS } from "@uri-template-lint/documents/internal";
import type { Entry } from "../files/host.ts";
import { join, relative } from "../files/paths.ts";
import { messageOf } from "../refusal.ts";
import { listsAbove, listsWithin } from "./gitignore.ts";
import { type IgnoreList, isIgnored } from "./ignore-list.ts";
import type { Workspace } from "./workspace.ts";

const SKIPPED_FOLDERS = new Set(["node_modules", ".git"]);

export function isDataFile(path: string): boolean {
  const name = path.toLowerCase();
  return EXTENSIONS.some((extension) => name.endsWith(extension));
}

export interface Search {
  readonly workspace: Workspace;
  /** The configuration's patterns. */
  readonly ignored: readonly IgnoreList[];
  /** Gains what cannot be read. */
  readonly failures: string[];
  /** How many folders below the root may be entered. */
  readonly folders?: number;
}

export interface Found {
  readonly path: string;
  readonly realPath: string;
}

export function filesUnder(
  root: string,
  { workspace, ignored, failures, folders = Infinity }: Search,
  isWanted: (path: string) => boolean = isDataFile,
  depth = Infinity,
): Found[] {
  const { host } = workspace.files;
  const files: Found[] = [];
  let foldersLeft = folders;
  const list = (folder: string): Entry[] => {
    try {
      return host.list(folder).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      const name = relative(workspace.folder, folder);
      failures.push(`Cannot read the folder ${name}: ${messageOf(error)}.`);
      return [];
    }
  };
  const visit = (folder: Found, outer: readonly IgnoreList[], levels: number): void => {
    const entries = list(folder.path);
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    const lists = listsWithin(host, folder.path, outer, has);
    for (const { name, kind } of entries) {
      const path = join(folder.path, name);
      const isFolder = kind === "folder";
      if (isFolder ? levels === 1 || SKIPPED_FOLDERS.has(name) : !isWanted(path)) continue;
      if (isIgnored(lists, path, isFolder) || isIgnored(ignored, path, isFolder)) continue;
      if (isFolder && foldersLeft-- <= 0) continue;
      const found = { path, realPath: join(folder.realPath, name) };
      if (isFolder) visit(found, lists, levels - 1);
      else if (kind === "file") files.push(found);
      // Like git, this follows no link to a folder.
      else if (host.kindOf(path) === "file") files.push({ path, realPath: host.realPath(path) });
    }
  };
  visit({ path: root, realPath: host.realPath(root) }, listsAbove(root, workspace), depth);
  return files;
}
