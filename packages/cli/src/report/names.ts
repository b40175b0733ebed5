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
  // A code host can annotate a file's lines only under its own name, and not through a link.
  const nameInRepository = (path: string): string => {
    const real = host.realPath(path);
    const root = repositoryOf(host, folder) ?? repositoryOf(host, dirname(real)) ?? folder;
    const name = relative(root, real);
    return name.startsWith("../") ? relative(root, path) : name;
  };
  return {
    nameOf: keepingLast((path) => relative(folder, path)),
    nameInRepository: keepingLast(nameInRepository),
  };
}
