import type { Host } from "../files/host.ts";
import { below, dirname, resolve } from "../files/paths.ts";
import { library } from "../libraries.ts";

export const GLOB_SIGN = /[*?[{(]/;

/** Frameworks name folders `(group)`. Only `(a|b)`, and the forms such as `@(a)`, are patterns. */
const PLAIN_PARENTHESES = /(?<![\\@?*+!])\(([^()|]*)\)/g;

export function globMatcher(pattern: string): (name: string) => boolean {
  const escaped = pattern.replace(PLAIN_PARENTHESES, "\\($1\\)");
  const matches = library("picomatch")(escaped, { dot: true });
  return (name) => name === pattern || matches(name);
}

export interface Glob {
  /** The folder that holds all that can match. */
  readonly base: string;
  /** How many levels below it. */
  readonly depth: number;
  readonly matches: (path: string) => boolean;
}

/** A leading segment that names a folder is that folder, whatever signs it has. */
export function readGlob(text: string, folder: string, host: Host): Glob {
  const whole = folder.startsWith("/") ? text : text.replaceAll("\\", "/");
  const segments = whole.replace(/(?<=.)\/+$/, "").split("/");
  const pathTo = (count: number): string =>
    resolve(folder, count > 0 ? `${segments.slice(0, count).join("/")}/` : "");
  const isPlain = (segment: string, index: number): boolean =>
    !GLOB_SIGN.test(segment) || host.kindOf(pathTo(index + 1)) === "folder";
  const first = segments.findIndex((segment, index) => !isPlain(segment, index));
  if (first < 0) {
    const only = pathTo(segments.length);
    return { base: dirname(only), depth: 1, matches: (path) => path === only };
  }
  const [base, pattern] = [pathTo(first), segments.slice(first).join("/")];
  const matches = globMatcher(pattern);
  return {
    base,
    depth: pattern.includes("**") ? Infinity : segments.length - first,
    matches: (path) => matches(below(base, path) ?? ""),
  };
}
