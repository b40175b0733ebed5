// The disk, as the engine sees it.
import { isAscii } from "node:buffer";
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { createRequire } from "node:module";
import { sep } from "node:path";
import {
  type Content,
  type EntryKind,
  type Host,
  isDataFile,
  join,
  Refusal,
  useLibraries,
} from "@uri-template-lint/engine";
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

/** Most files are ASCII, which Node copies faster than a decoder reads it. A zero byte may be UTF-16. */
function toContent(bytes: Buffer): Content {
  return bytes[0] !== 0 && bytes[1] !== 0 && isAscii(bytes) ? bytes.toString("latin1") : bytes;
}

function realPathOf(path: string): string {
  try {
    const real = toSlashes(realpathSync.native(path));
    // A pipe such as /dev/stdin resolves to a name that cannot be opened.
    return /^\/proc\/\d+\/fd\//.test(real) ? path : real;
  } catch {
    return path;
  }
}

/** It serves one run, and so remembers what it has found. `admit` is told each size before a read. */
export function diskHost(admit?: (size: number) => void): Host {
  useLibraries(createRequire(import.meta.url));
  const kinds = new Map<string, EntryKind | undefined>();
  const realPaths = new Map<string, string>();
  const realPath = (path: string): string => {
    const real = realPaths.get(path) ?? realPathOf(path);
    realPaths.set(path, real);
    return real;
  };
  return {
    realPath,
    read: (path) => toContent(worded(() => readBytes(path, admit))),
    kindOf(path) {
      if (kinds.has(path)) return kinds.get(path);
      const stats = statOf(path);
      return kinds.set(path, stats && kindOf(stats)).get(path);
    },
    list(folder) {
      const realFolder = realPath(folder);
      return worded(() => readdirSync(folder, { withFileTypes: true })).map((entry) => {
        const { name } = entry;
        const kind = entry.isSymbolicLink() ? "link" : kindOf(entry);
        if (kind === "folder" || (kind === "file" && isDataFile(name))) {
          realPaths.set(join(folder, name), join(realFolder, name));
        }
        return { name, kind };
      });
    },
  };
}
