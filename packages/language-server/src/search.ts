// Looks through the repository for the files that may refer to a fragment.
import {
  type Config,
  FileSet,
  type Host,
  Referrers,
  relative,
} from "@uri-template-lint/engine/bundled";
import { disk } from "./disk.ts";

/** Milliseconds after which a search gives up: a loose file may lie at the top of a whole disk. */
const TIME_LIMIT = 5000;

/** What was read is used again for this many times as long as the reading took. */
const SHELF_LIFE = 50;

interface Index {
  readonly referrers: Referrers;
  readonly key: string;
  expiry: number;
}

export class Search {
  #index: Index | undefined;
  #deadline = 0;
  readonly #host: Host = {
    ...disk,
    list: (folder) => (this.isLate ? [] : disk.list(folder)),
    read: (path) => (this.isLate ? "" : disk.read(path)),
  };

  /** Whether the latest search has run out of time. */
  get isLate(): boolean {
    return performance.now() > this.#deadline;
  }

  /** Takes in a file that the editor has saved. */
  learn(path: string, text: string): void {
    this.#index?.referrers.learn(path, text);
  }

  /** The nearest first. Some may turn out not to reach the file. `folder` is the editor's own. */
  candidatesFor(path: string, folder: string, config: Config): string[] {
    const start = performance.now();
    const key = JSON.stringify([folder, config.path]);
    if (this.#index?.key !== key || start > this.#index.expiry) {
      const workspace = { files: new FileSet(this.#host), folder };
      this.#index = { referrers: new Referrers(workspace, config.ignored), key, expiry: start };
    }
    this.#deadline = start + TIME_LIMIT;
    const found = this.#index.referrers.of([path]).map((name) => disk.realPath(name));
    const end = performance.now();
    this.#index.expiry = Math.max(this.#index.expiry, end + SHELF_LIFE * (end - start));
    const distance = (other: string): number => relative(path, other).split("/").length;
    return [...new Set(found)].sort((a, b) => distance(a) - distance(b));
  }
}
