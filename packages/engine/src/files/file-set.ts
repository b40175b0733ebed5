import type { Content, EntryKind, Host } from "./host.ts";
import { Source } from "./source.ts";

/** A file that stands alone is seldom asked for again, so it counts this many times its size. */
const LONE_FILE_WEIGHT = 8;

interface Held {
  readonly source: Source;
  readonly roots: Set<string>;
  isShared: boolean;
}

/**
 * The files of a run or of an editor, by their real paths. Each is read and parsed once, and is
 * kept while a root reaches it. Of the others, the latest are kept, up to `spare` characters.
 */
export class FileSet {
  readonly host: Host;
  readonly #spare: number;
  readonly #replaced = new Map<string, Content>();
  readonly #held = new Map<string, Held>();
  readonly #reached = new Map<string, readonly string[]>();
  /** The weight of each file that no root reaches, oldest first. */
  readonly #idle = new Map<string, number>();
  #idleWeight = 0;

  constructor(host: Host, spare = 0) {
    this.host = host;
    this.#spare = spare;
  }

  kindOf(path: string): EntryKind | undefined {
    return this.#replaced.has(path) ? "file" : this.host.kindOf(path);
  }

  /** Throws the host's error for a file that cannot be read. */
  source(path: string): Source {
    const file = this.#held.has(path) ? path : this.host.realPath(path);
    const held = this.#held.get(file) ?? {
      source: new Source(file, this.#replaced.get(file) ?? this.host.read(file)),
      roots: new Set<string>(),
      isShared: false,
    };
    this.#held.set(file, held);
    this.#weigh(file);
    return held.source;
  }

  /** Gives a file other content than the host has. With none, it is read from the host again. */
  replace(path: string, content?: Content): void {
    const file = this.host.realPath(path);
    if (content === undefined) this.#replaced.delete(file);
    else this.#replaced.set(file, content);
    this.#held.delete(file);
    this.#weigh(file);
  }

  /** Says which files a root reaches, itself included, and lets go of what nothing needs. */
  hold(root: string, reached: readonly string[]): void {
    const earlier = this.#reached.get(root) ?? [];
    for (const file of earlier) this.#held.get(file)?.roots.delete(root);
    for (const file of reached) {
      const held = this.#held.get(file);
      held?.roots.add(root);
      if (held && reached.length > 1) held.isShared = true;
    }
    if (reached.length > 0) this.#reached.set(root, reached);
    else this.#reached.delete(root);
    for (const file of [...earlier, ...reached]) this.#weigh(file);
    this.trim();
  }

  release(root: string): void {
    this.hold(root, []);
  }

  /** The roots that reach a file. */
  rootsOf(path: string): string[] {
    const file = this.host.realPath(path);
    return [...this.#reached].filter(([, files]) => files.includes(file)).map(([root]) => root);
  }

  /** Lets go of the oldest files that no root reaches, until the rest fit. */
  trim(): void {
    for (const file of this.#idle.keys()) {
      if (this.#idleWeight <= this.#spare) return;
      this.#held.delete(file);
      this.#weigh(file);
    }
  }

  #weigh(file: string): void {
    this.#idleWeight -= this.#idle.get(file) ?? 0;
    this.#idle.delete(file);
    const held = this.#held.get(file);
    if (!held || held.roots.size > 0) return;
    const weight = (held.source.text.length + 1) * (held.isShared ? 1 : LONE_FILE_WEIGHT);
    this.#idle.set(file, weight);
    this.#idleWeight += weight;
  }
}
