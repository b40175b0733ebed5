// The `.gitignore` files that apply in a folder, as git reads them.
import { decode } from "../files/encoding.ts";
import type { Host } from "../files/host.ts";
import { dirname, join, resolve } from "../files/paths.ts";
import { admitFolder, type IgnoreList, ignoreList, isIgnored } from "./ignore-list.ts";
import { foldersUpFrom, isRepository, type Workspace } from "./workspace.ts";

function readText(host: Host, path: string): string {
  try {
    return decode(host.read(path)).text;
  } catch {
    return "";
  }
}

function readList(host: Host, folder: string, name: string): IgnoreList[] {
  const text = readText(host, resolve(folder, name));
  return text ? [ignoreList(folder, text)] : [];
}

/** In a submodule or a linked worktree, `.git` is a file that says where git's folder is. */
function gitFolderOf(host: Host, folder: string): string {
  const path = join(folder, ".git");
  if (host.kindOf(path) !== "file") return path;
  const own = resolve(folder, readText(host, path).replace("gitdir:", "").trim());
  return resolve(own, readText(host, join(own, "commondir")).trim());
}

/** The lists for a folder's entries. `has` says whether the folder has an entry of some name. */
export function listsWithin(
  host: Host,
  folder: string,
  outer: readonly IgnoreList[],
  has: (name: string) => boolean = (name) => host.kindOf(join(folder, name)) !== undefined,
): IgnoreList[] {
  const inherited = has(".git")
    ? readList(host, folder, join(gitFolderOf(host, folder), "info/exclude"))
    : outer.map((list) => admitFolder(list, folder));
  return has(".gitignore") ? [...inherited, ...readList(host, folder, ".gitignore")] : inherited;
}

/** Outermost first. Outside a repository, the project is taken to begin at the working folder. */
function foldersDownTo(folder: string, workspace: Workspace): string[] {
  const { host } = workspace.files;
  const folders = foldersUpFrom(host, folder).reverse();
  if (isRepository(host, folders[0] ?? folder)) return folders;
  return folders.slice(folders.indexOf(workspace.folder));
}

/** The lists from above a folder. One that ignores the folder yields to the user, who named it. */
export function listsAbove(folder: string, workspace: Workspace): IgnoreList[] {
  let lists: IgnoreList[] = [];
  for (const step of foldersDownTo(folder, workspace)) {
    if (isIgnored(lists, step, true))
      lists = lists.filter((list) => !isIgnored([list], step, true));
    if (step !== folder) lists = listsWithin(workspace.files.host, step, lists);
  }
  return lists;
}

export function isGitIgnored(path: string, workspace: Workspace): boolean {
  let lists: IgnoreList[] = [];
  for (const step of foldersDownTo(dirname(path), workspace)) {
    if (isIgnored(lists, step, true)) return true;
    lists = listsWithin(workspace.files.host, step, lists);
  }
  return isIgnored(lists, path);
}
