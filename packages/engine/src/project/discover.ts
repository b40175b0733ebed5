// From the user's paths to the files to check.
import { dirname, resolve } from "../files/paths.ts";
import { filesUnder, type Found, type Search } from "./folders.ts";
import { type Glob, GLOB_SIGN, readGlob } from "./globs.ts";
import { isIgnored } from "./ignore-list.ts";

export interface Input {
  readonly path: string;
  /** The user named this very file. */
  readonly isNamed: boolean;
}

/** A glob that matches a folder excludes all that is in it. */
function excludes(glob: Glob, path: string): boolean {
  return path.length > glob.base.length && (glob.matches(path) || excludes(glob, dirname(path)));
}

function filesFor(arg: string, search: Search): (Found & Input)[] {
  const { files, folder } = search.workspace;
  const path = resolve(folder, arg);
  const kind = files.kindOf(path);
  const unnamed = (found: Found): Found & Input => ({ ...found, isNamed: false });
  if (kind === "folder") return filesUnder(path, search).map(unnamed);
  if (kind && isIgnored(search.ignored, path)) return [];
  if (!kind && /^https?:\/\//i.test(arg)) {
    search.failures.push(
      `Cannot check ${arg}: nothing is fetched. Download it, or pipe it to "-".`,
    );
    return [];
  }
  // Reading a file that is not there gives the system's own reason.
  if (kind || !GLOB_SIGN.test(arg)) {
    return [{ path, realPath: files.host.realPath(path), isNamed: true }];
  }
  const { base, depth, matches } = readGlob(arg, folder, files.host);
  const found = files.kindOf(base) === "folder" ? filesUnder(base, search, matches, depth) : [];
  if (found.length === 0) search.failures.push(`No file matches ${arg}.`);
  return found.map(unnamed);
}

/** Each file once, in the order of the arguments. An argument that begins with "!" excludes. */
export function discover(args: readonly string[], search: Search): Input[] {
  const { files, folder } = search.workspace;
  const isExclusion = (arg: string): boolean =>
    /^![^(]/.test(arg) && !files.kindOf(resolve(folder, arg));
  const exclusions = args
    .filter(isExclusion)
    .map((arg) => readGlob(arg.slice(1), folder, files.host));
  const wanted = args.filter((arg) => !isExclusion(arg));

  const inputs = new Map<string, Input>();
  for (const arg of wanted.length > 0 ? wanted : ["."]) {
    for (const { path, realPath, isNamed } of filesFor(arg, search)) {
      if (exclusions.some((glob) => excludes(glob, path))) continue;
      const earlier = inputs.get(realPath);
      // A file's own name is better than that of a link to it.
      const isBetter = isNamed || !earlier || (path === realPath && !earlier.isNamed);
      if (isBetter) inputs.set(realPath, { path, isNamed });
    }
  }
  return [...inputs.values()];
}
