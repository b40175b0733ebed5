import { dirname, relative, repositoryOf, type Workspace } from "@uri-template-lint/engine";
import type { Summary } from "./summary.ts";

/** Reports come file by file. */
function keepingLast(nameOf: (path: string) => string): (path: string) => string {
  let last: { path: string; name: string } | undefined;
  return (path) => (last = last?.path === path ? last : { path, name: nameOf(path) }).name;
}

export function namesFor({
  files: { host },
  folder,
}: Workspace): Pick<Summary, "nameOf" | "nameInRepository"> {
  const rootFor = (path: string): string =>
    repositoryOf(host, folder) ?? repositoryOf(host, dirname(path)) ?? folder;
  return {
    nameOf: keepingLast((path) => relative(folder, path)),
    nameInRepository: keepingLast((path) => relative(rootFor(path), path)),
  };
}
