import { Refusal } from "../refusal.ts";
import { below, join } from "./paths.ts";

/** A file's bytes, or its text where the host has already decoded it. */
export type Content = Uint8Array | string;

export type EntryKind = "file" | "folder" | "other";

export interface Entry {
  readonly name: string;
  readonly kind: EntryKind | "link";
}

/** Where files come from. An error's message is a phrase, such as "permission denied". */
export interface Host {
  read(path: string): Content;
  /** What the path leads to, through links. Undefined when nothing is there. */
  kindOf(path: string): EntryKind | undefined;
  list(folder: string): readonly Entry[];
  /** The same for every name of one file. A path that leads nowhere stays as it is. */
  realPath(path: string): string;
}

const MAX_MEGABYTES = 256;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

export class TooLarge extends Refusal {
  /** The first bytes, which tell what the file is. */
  readonly head: Uint8Array;

  constructor(head: Uint8Array = new Uint8Array()) {
    super(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
    this.head = head;
  }
}

/** Thrown by a host that would rather read a file elsewhere. It ends the job that asked. */
export class Postponed extends Error {}

/** Files that exist only in memory, by their paths. */
export function memoryHost(contents: Readonly<Record<string, Content>> = {}): Host {
  const files = new Map(Object.entries(contents));
  const kindOf = (path: string): EntryKind | undefined => {
    if (files.has(path)) return "file";
    return [...files.keys()].some((file) => below(path, file)) ? "folder" : undefined;
  };
  return {
    kindOf,
    realPath: (path) => path,
    read(path) {
      const content = files.get(path);
      if (content === undefined) throw new Refusal("no such file or directory");
      return content;
    },
    list(folder) {
      const names = [...files.keys()].flatMap((file) => below(folder, file)?.split("/", 1) ?? []);
      return [...new Set(names)].map((name) => ({
        name,
        kind: files.has(join(folder, name)) ? "file" : "folder",
      }));
    },
  };
}
