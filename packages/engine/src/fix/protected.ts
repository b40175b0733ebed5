import type { CheckedFile } from "../check/types.ts";
import type { Config } from "../config/config.ts";
import { isGitIgnored } from "../project/gitignore.ts";
import { isIgnored } from "../project/ignore-list.ts";
import type { Workspace } from "../project/workspace.ts";

/** Why a file is not the user's own to mend, under either of its names. */
export function whyProtected(
  { path, realPath }: CheckedFile,
  workspace: Workspace,
  config: Config,
): string | undefined {
  if (workspace.files.kindOf(path) !== "file") return "it is a pipe or a device";
  const names = [...new Set([path, realPath])];
  if (names.some((name) => name.includes("/node_modules/"))) return "it is in node_modules";
  if (names.some((name) => isIgnored(config.ignored, name))) return "the configuration ignores it";
  return names.some((name) => isGitIgnored(name, workspace)) ? "git ignores it" : undefined;
}
