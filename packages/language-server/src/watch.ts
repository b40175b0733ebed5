// Notices changes on the disk by looking again, since many editors watch no files for a server.
import type { Host } from "@uri-template-lint/engine/bundled";
import { disk, statOf } from "./disk.ts";

/** A result, with the paths that were asked about to make it. */
export interface Traced<Value> {
  readonly value: Value;
  readonly asked: ReadonlySet<string>;
}

function stampOf(path: string): string {
  const stats = statOf(path);
  if (!stats?.isFile()) return stats ? "not a file" : "nothing";
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

export class Watch {
  readonly #stamps = new Map<string, string>();
  #asked: Set<string> | undefined;

  readonly host: Host = {
    ...disk,
    read: (path) => disk.read(this.#note(path)),
    kindOf: (path) => disk.kindOf(this.#note(path)),
  };

  get count(): number {
    return this.#stamps.size;
  }

  #note(path: string): string {
    this.#asked?.add(path);
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    return path;
  }

  trace<Value>(action: () => Value): Traced<Value> {
    const outer = this.#asked;
    const asked = (this.#asked = new Set());
    try {
      return { value: action(), asked };
    } finally {
      this.#asked = outer;
    }
  }

  /** The paths that have changed since the last look. Those that are not `wanted` are forgotten. */
  changes(wanted: ReadonlySet<string>): string[] {
    const changed: string[] = [];
    for (const [path, earlier] of this.#stamps) {
      const stamp = stampOf(path);
      if (stamp !== earlier) changed.push(path);
      if (wanted.has(path)) this.#stamps.set(path, stamp);
      else this.#stamps.delete(path);
    }
    return changed;
  }
}
