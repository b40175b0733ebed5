// The files that one root refers to.
import type { Loader } from "@uri-template-lint/documents";
import { decodeLeniently } from "@uri-template-lint/documents/internal";
import { messageOf } from "../refusal.ts";
import type { FileSet } from "./file-set.ts";
import { Postponed } from "./host.ts";
import { dirname, resolve } from "./paths.ts";
import type { Source } from "./source.ts";

/** Two or more letters before the colon, since `c:/api.yaml` is a file. `//host` is remote too. */
const IS_REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;
const FILE_SCHEME = /^file:\/\/(?:\/(?=[a-z]:\/)|(?=\/[^/]))/i;

export interface Reached {
  readonly source: Source;
  /** The name by which the root came to it, which may pass through links. */
  readonly path: string;
}

export class Reach {
  /** By real path, which is the name that findings carry. The root is first. */
  readonly files = new Map<string, Reached>();
  readonly #set: FileSet;
  readonly #answers = new Map<string, ReturnType<Loader>>();

  constructor(set: FileSet, root: Reached) {
    this.#set = set;
    this.files.set(root.source.path, root);
  }

  readonly load: Loader = (reference, from) => {
    const question = `${from}\0${reference}`;
    if (!this.#answers.has(question)) this.#answers.set(question, this.#answer(reference, from));
    return this.#answers.get(question);
  };

  /** A link's references start from the real file. Other tools start from the link, so that is tried too. */
  #find(reference: string, from: string): string | undefined {
    const written = reference.replace(FILE_SCHEME, "");
    const decoded = decodeLeniently(written);
    if (IS_REMOTE.test(decoded)) return undefined;
    const pathsFrom = (file: string): string[] =>
      [...new Set([decoded, written])].map((name) => resolve(dirname(file), name));
    const exists = (path: string): boolean => this.#set.kindOf(path) !== undefined;
    const real = pathsFrom(from).find(exists);
    const link = this.files.get(from)?.path ?? from;
    const linked = link === from ? undefined : pathsFrom(link).find(exists);
    const { host } = this.#set;
    if (real && linked) return host.realPath(real) === host.realPath(linked) ? linked : real;
    return real ?? linked ?? resolve(dirname(from), decoded);
  }

  #answer(reference: string, from: string): ReturnType<Loader> {
    try {
      const path = this.#find(reference, from);
      if (path === undefined) return undefined;
      if ((this.#set.kindOf(path) ?? "file") !== "file") return { error: "that is not a file" };
      const source = this.#set.source(path);
      if (!this.files.has(source.path)) this.files.set(source.path, { source, path });
      // A file that does not parse is reported itself, and once is enough.
      if (source.fault) return undefined;
      return source.documents[0] ?? { file: source.path, value: undefined };
    } catch (error) {
      if (error instanceof Postponed) throw error;
      return { error: messageOf(error) };
    }
  }
}
