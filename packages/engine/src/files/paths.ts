// The engine's paths are absolute and have forward slashes on every system: `/a/b` or `C:/a/b`.
const ROOT = /^(?:[a-z]:\/|\/\/[^/]+\/[^/]+\/|\/)/i;

function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? "";
}

/** The path of a folder's entry. */
export function join(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export function dirname(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), rootOf(path).length));
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Where `path` leads from `folder`, with no dot segments. */
export function resolve(folder: string, path: string): string {
  const isWindows = rootOf(folder) !== "/";
  const given = isWindows ? path.replaceAll("\\", "/") : path;
  const ownRoot = isWindows ? rootOf(given) : given.startsWith("/") ? "/" : "";
  const root = ownRoot.length > 1 ? ownRoot : rootOf(folder);
  const rest = ownRoot ? given.slice(ownRoot.length) : `${folder.slice(root.length)}/${given}`;
  const segments: string[] = [];
  for (const segment of rest.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return root + segments.join("/");
}

/** The way from `folder` down to `path`, or undefined when it does not lie below. */
export function below(folder: string, path: string): string | undefined {
  const prefix = join(folder, "");
  return path.length > prefix.length && path.startsWith(prefix)
    ? path.slice(prefix.length)
    : undefined;
}

/** The way from `folder` to `path`, as a report shows it. */
export function relative(folder: string, path: string): string {
  let steps = "";
  for (let from = folder; ; from = dirname(from), steps += "../") {
    if (from === path) return steps.slice(0, -1) || ".";
    const rest = below(from, path);
    if (rest !== undefined) return steps + rest;
    if (from === dirname(from)) return path;
  }
}
