// The files that one input refers to.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Loader } from "@uri-template-lint/documents";
import { decodeLeniently } from "@uri-template-lint/documents/internal";
import { identityOf, STANDARD_INPUT, statOf } from "../input/discover.ts";
import { readBytes } from "../input/read.ts";
import { type Source, toSource } from "../input/source.ts";
import { reasonOf } from "../outcome.ts";

/** Two or more letters before the colon, since `c:/api.yaml` is a file. `//host` is remote too. */
const IS_REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;

function toPath(reference: string, from: string): string | undefined {
  if (/^file:\/\/\/[^/]/i.test(reference)) return fileURLToPath(reference);
  const decoded = decodeLeniently(reference);
  if (IS_REMOTE.test(decoded)) return undefined;
  const folder = from === STANDARD_INPUT ? "." : dirname(from);
  const path = resolve(folder, decoded);
  return decoded === reference || statOf(path) ? path : resolve(folder, reference);
}

export class Sources {
  /** By the path that findings carry. */
  readonly byPath = new Map<string, Source>();
  readonly #byIdentity = new Map<string, Source>();
  readonly #answers = new Map<string, ReturnType<Loader>>();
  /** Neighbouring inputs mostly share their files, and keeping more would let memory grow. */
  #earlier: ReadonlyMap<string, Source>;

  constructor(previous?: Sources) {
    this.#earlier = previous ? new Map(previous.#byIdentity) : new Map();
  }

  add(source: Source): void {
    this.byPath.set(source.path, source);
    this.#byIdentity.set(identityOf(source.path), source);
  }

  /** Lets go of all but the files that `root` refers to. */
  release(root: Source): void {
    this.#earlier = new Map();
    this.#answers.clear();
    this.byPath.clear();
    this.#byIdentity.delete(identityOf(root.path));
  }

  readonly load: Loader = (reference, from) => {
    const question = `${dirname(from)}\0${reference}`;
    if (!this.#answers.has(question)) this.#answers.set(question, this.#answer(reference, from));
    return this.#answers.get(question);
  };

  #answer(reference: string, from: string): ReturnType<Loader> {
    try {
      const path = toPath(reference, from);
      if (path === undefined) return undefined;
      if (!statSync(path).isFile()) return { error: "that is not a file" };
      const identity = identityOf(path);
      const source =
        this.#byIdentity.get(identity) ??
        this.#earlier.get(identity) ??
        toSource(path, readBytes(path));
      this.add(source);
      // A file that does not parse is reported itself, and once is enough.
      return source.fault ? undefined : { file: source.path, value: source.documents[0]?.value };
    } catch (error) {
      return { error: reasonOf(error) };
    }
  }
}
