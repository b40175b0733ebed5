import { FileSet } from "../files/file-set.ts";
import type { EntryKind } from "../files/host.ts";
import type { Source } from "../files/source.ts";

/** A set of files as it would be with other text in one of them. The set itself stays as it is. */
export class Draft extends FileSet {
  readonly #files: FileSet;
  readonly #source: Source;

  constructor(files: FileSet, source: Source) {
    super(files.host);
    this.#files = files;
    this.#source = source;
  }

  override kindOf(path: string): EntryKind | undefined {
    return this.#files.kindOf(path);
  }

  override source(path: string): Source {
    const source = this.#files.source(path);
    return source.path === this.#source.path ? this.#source : source;
  }
}
