// The `.gitignore` files that apply in a folder, as git reads them.
import { decode } from "../files/encoding.ts";
import type { Host } from "../files/host.ts";
import { dirname, join } from "../files/paths.ts";
import { admitFolder, type IgnoreList, ignoreList, isIgnored } from "./ignore-list.ts";
import { foldersUpFrom, isRepository, type Workspace } from "./workspace.ts";

function readList(host: Host, folder: string, name: string): IgnoreList[] {
  try {
    return [ignoreList(folder, decode(host.read(join(folder, name))).text)];
  } catch {
    return [];
  }
}

/** The lists for a folder's entries. `has` says whether the folder has an entry of some name. */
export function listsWithin(
  host: Host,
  folder: string,
  outer: readonly IgnoreList[],
  has: (name: string) => boolean = (name) => host.kindOf(join(folder, name)) !== undefined,
): IgnoreList[] {
  const inherited = has(".git")
    ? readList(host, folder, ".git/info/exclude")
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
