// The disk, as the engine sees it.
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { createRequire } from "node:module";
import { sep } from "node:path";
import { type EntryKind, type Host, Refusal, useLibraries } from "@uri-template-lint/engine";
import { reasonOf } from "../outcome.ts";
import { readBytes } from "./read.ts";

export function toSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function kindOf(entry: Stats | Dirent): EntryKind {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "folder" : "other";
}

function worded<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Error && "errno" in error ? new Refusal(reasonOf(error)) : error;
  }
}

/** `admit` is told the size of each file before it is read, and may throw. */
export function diskHost(admit?: (size: number) => void): Host {
  useLibraries(createRequire(import.meta.url));
  return {
    read: (path) => worded(() => readBytes(path, admit)),
    kindOf(path) {
      const stats = statOf(path);
      return stats && kindOf(stats);
    },
    list: (folder) =>
      worded(() => readdirSync(folder, { withFileTypes: true })).map((entry) => ({
        name: entry.name,
        kind: entry.isSymbolicLink() ? "link" : kindOf(entry),
      })),
    realPath(path) {
      try {
        const real = toSlashes(realpathSync.native(path));
        // A pipe such as /dev/stdin resolves to a name that cannot be opened.
        return /^\/proc\/\d+\/fd\//.test(real) ? path : real;
      } catch {
        return path;
      }
    },
  };
}
