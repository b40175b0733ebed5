// The files from which checks start, each with its latest result.
import {
  type CheckedFile,
  dirname,
  Draft,
  FileSet,
  type JobResult,
  runJob,
  type Source,
  uncheckedResult,
} from "@uri-template-lint/engine/bundled";
import { type Scope, Scopes, sift } from "./scopes.ts";
import { type Traced, Watch } from "./watch.ts";

export interface Root {
  readonly path: string;
  readonly scope: Traced<Scope>;
  /** The paths whose change calls for a new check. */
  readonly asked: ReadonlySet<string>;
  readonly status: JobResult["status"];
  /** It needs no other file to refer to it. */
  readonly isWhole: boolean;
  /** The files that it reaches, with what is left to report in them. */
  readonly files: readonly CheckedFile[];
  isStale: boolean;
  /** The same files with their templates, once those have been asked for. */
  listing?: readonly CheckedFile[];
}

export class Roots {
  readonly watch = new Watch();
  readonly files = new FileSet(this.watch.host);
  readonly #scopes = new Scopes(this.files, this.watch);
  readonly #roots = new Map<string, Root>();
  readonly #onCrash: (path: string, error: unknown) => void;

  constructor(onCrash: (path: string, error: unknown) => void) {
    this.#onCrash = onCrash;
  }

  all(): Root[] {
    return [...this.#roots.values()];
  }

  reaching(path: string): Root[] {
    return this.all().filter(({ files }) => files.some(({ realPath }) => realPath === path));
  }

  /** Checks the file, unless its last result still holds. */
  check(path: string): Root {
    const earlier = this.#roots.get(path);
    if (earlier && !earlier.isStale && !this.#scopes.isOutdated(earlier.scope)) return earlier;
    const scope = this.#scopes.of(dirname(path));
    // A syntax error is ours to report only in a file that is known to be ours.
    const job = { path, isNamed: true, isOptional: earlier?.status !== "checked" };
    const { value: result, asked } = this.watch.trace(() => {
      try {
        return runJob(job, scope.value.settings, this.files);
      } catch (error) {
        this.#onCrash(path, error);
        return uncheckedResult("unknown");
      }
    });
    const { status, isWhole = false } = result;
    const files = sift(result.files, scope.value);
    const root = { path, scope, asked, status, isWhole, files, isStale: false };
    this.#roots.set(path, root);
    return root;
  }

  /** Lets go of all but these. */
  retain(paths: ReadonlySet<string>): void {
    for (const path of this.#roots.keys()) if (!paths.has(path)) this.drop(path);
    this.#scopes.retain(new Set(this.all().map(({ scope }) => scope)));
  }

  drop(path: string): void {
    this.#roots.delete(path);
    this.files.release(path);
  }

  /** Gives a file the editor's text, or with none, has it read from the disk again. */
  replace(path: string, text?: string): void {
    const reaching = new Set([path, ...this.files.rootsOf(path)]);
    for (const root of this.all()) root.isStale ||= reaching.has(root.path) || root.asked.has(path);
    this.#scopes.touch(path);
    this.files.replace(path, text);
  }

  /** The results of the roots of a file, given the file as it is or a draft of it. */
  resultsWith(source: Source, lists: boolean): CheckedFile[] {
    const isDraft = source !== this.files.source(source.path);
    const files = isDraft ? new Draft(this.files, source) : this.files;
    const run = ({ path, scope: { value: scope } }: Root): readonly CheckedFile[] =>
      sift(runJob({ path, isNamed: true }, { ...scope.settings, lists }, files).files, scope);
    return this.reaching(source.path).flatMap((root) => {
      if (isDraft) return run(root);
      return lists ? (root.listing ??= run(root)) : root.files;
    });
  }
}
