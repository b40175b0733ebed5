// The disk, read-only, as the engine sees it.
import {
  type Dirent,
  readdirSync,
  readFileSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { getHeapStatistics } from "node:v8";
import { type EntryKind, type Host, Refusal } from "@uri-template-lint/engine/bundled";

/** Dense YAML needs about 100 bytes of heap for each of its own. */
export const MAX_SIZE = getHeapStatistics().heap_size_limit / 100;

export const TOO_LARGE = `it is larger than the editor's limit of ${Math.floor(MAX_SIZE / 2 ** 20)} MB`;

export function toSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, { throwIfNoEntry: false }));
}

function kindOf(entry: Stats | Dirent): EntryKind {
  if (entry.isDirectory()) return "folder";
  return entry.isFile() ? "file" : "other";
}

function orRefuse<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw reason === undefined ? error : new Refusal(reason);
  }
}

function read(path: string): Uint8Array {
  const stats = statSync(path);
  // Reading a pipe would stop the server until someone wrote to it.
  if (!stats.isFile()) throw new Refusal("that is not a file");
  if (stats.size > MAX_SIZE) throw new Refusal(TOO_LARGE);
  return readFileSync(path);
}

export const disk: Host = {
  read: (path) => orRefuse(() => read(path)),
  kindOf(path) {
    const stats = statOf(path);
    return stats && kindOf(stats);
  },
  list(folder) {
    const entries = orRefuse(() => readdirSync(folder, { withFileTypes: true }));
    return entries.map((one) => ({
      name: one.name,
      kind: one.isSymbolicLink() ? "link" : kindOf(one),
    }));
  },
  realPath: (path) => attempt(() => toSlashes(realpathSync.native(path))) ?? path,
};
