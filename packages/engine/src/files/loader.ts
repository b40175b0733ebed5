// The files that one root refers to.
import type { Loader, SourceDocument } from "@uri-template-lint/documents";
import { type Aids, decodeLeniently } from "@uri-template-lint/documents/internal";
import { messageOf } from "../refusal.ts";
import type { FileSet } from "./file-set.ts";
import { Postponed } from "./host.ts";
import { dirname, relative, resolve } from "./paths.ts";
import type { Source } from "./source.ts";

/** Two or more letters before the colon, since `c:/api.yaml` is a file. `//host` is remote too. */
const IS_REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;
const FILE_SCHEME = /^file:\/\/(?:\/(?=[a-z]:\/)|(?=\/[^/]))/i;

export interface Reached {
  readonly source: Source;
  /** The name by which the root came to it, which may pass through links. */
  readonly path: string;
}

/** The inputs that declare each `$id` or `$self`. */
export type Declarations = ReadonlyMap<string, readonly string[]>;

const memory = new WeakMap<object, unknown>();

/** Copies and versions of a schema often share an `$id`. Only one that is plainly nearest counts. */
function nearestTo(from: string, paths: readonly string[]): string | undefined {
  const climbs = paths.map((path) => relative(dirname(from), path).split("../").length);
  const least = Math.min(...climbs);
  const nearest = paths.filter((_, index) => climbs[index] === least);
  return nearest.length === 1 ? nearest[0] : undefined;
}

export class Reach implements Aids {
  /** By real path, which is the name that findings carry. The root is first. */
  readonly files = new Map<string, Reached>();
  readonly sought = new Set<string>();
  readonly memory = memory;
  readonly checked: Aids["checked"];
  readonly #set: FileSet;
  readonly #declarations: Declarations | undefined;
  readonly #answers = new Map<string, ReturnType<Loader>>();

  constructor(set: FileSet, root: Reached, declarations?: Declarations, checked?: Aids["checked"]) {
    this.checked = checked;
    this.#set = set;
    this.#declarations = declarations;
    this.files.set(root.source.path, root);
  }

  mayHold(file: string, words: readonly string[]): boolean {
    return this.files.get(file)?.source.mayHold(words) ?? true;
  }

  onSought(uri: string): void {
    this.sought.add(uri);
  }

  declaring(uri: string, from: string): SourceDocument | undefined {
    const path = nearestTo(from, this.#declarations?.get(uri) ?? []);
    const answer = path === undefined ? undefined : this.#open(path);
    return answer && "file" in answer ? answer : undefined;
  }

  readonly load: Loader = (reference, from) => {
    const question = `${from}\0${reference}`;
    if (!this.#answers.has(question)) {
      const path = this.#find(reference, from);
      this.#answers.set(question, path === undefined ? undefined : this.#open(path));
    }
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

  #open(path: string): ReturnType<Loader> {
    try {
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
