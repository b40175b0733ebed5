import type { FileSet } from "../files/file-set.ts";
import type { Host } from "../files/host.ts";
import { dirname, join } from "../files/paths.ts";

/** The files, and the folder that the user's paths start from. */
export interface Workspace {
  readonly files: FileSet;
  readonly folder: string;
}

export function isRepository(host: Host, folder: string): boolean {
  return host.kindOf(join(folder, ".git")) !== undefined;
}

/** The folder and those above it, up to the root of its repository or else of the disk. */
export function foldersUpFrom(host: Host, folder: string): string[] {
  const isTop = isRepository(host, folder) || dirname(folder) === folder;
  return isTop ? [folder] : [folder, ...foldersUpFrom(host, dirname(folder))];
}

export function repositoryOf(host: Host, folder: string): string | undefined {
  const top = foldersUpFrom(host, folder).at(-1) ?? folder;
  return isRepository(host, top) ? top : undefined;
}
