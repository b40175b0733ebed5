// The open files, the roots through which they are checked, and what those have found.
import type { TemplateEntry } from "@uri-template-lint/documents";
import {
  type CheckedFile,
  dirname,
  Draft,
  entriesOf,
  FileSet,
  type Refusal,
  type Report,
  runJob,
  type Source,
} from "@uri-template-lint/engine/bundled";
import { type Scope, Scopes, shapesScopes, sift } from "./scopes.ts";
import { type Traced, Watch } from "./watch.ts";

interface Root {
  readonly scope: Traced<Scope>;
  /** The paths whose change calls for a new check. */
  readonly asked: ReadonlySet<string>;
  /** It is of a known kind, or was when it last parsed. */
  readonly isKnown: boolean;
  readonly files: readonly CheckedFile[];
  isStale: boolean;
  entries?: readonly TemplateEntry[];
}

export class Project {
  readonly #watch = new Watch();
  readonly #files = new FileSet(this.#watch.host);
  readonly #scopes = new Scopes(this.#files, this.#watch);
  /** By real path, each with the roots that have been seen to reach it. */
  readonly #open = new Map<string, Set<string>>();
  readonly #roots = new Map<string, Root>();
  readonly #onCrash: (path: string, error: unknown) => void;

  constructor(onCrash: (path: string, error: unknown) => void) {
    this.#onCrash = onCrash;
  }

  edit(path: string, text: string): void {
    if (!this.#open.has(path)) this.#open.set(path, new Set());
    this.#replace(path, text);
  }

  close(path: string): void {
    if (this.#open.delete(path)) this.#replace(path);
  }

  /** Takes in what has changed on the disk, and says whether anything has. */
  refresh(): boolean {
    const wanted = [...this.#roots.values()].flatMap(({ asked, scope }) => [
      ...asked,
      ...scope.asked,
    ]);
    const changed = this.#watch
      .changes(new Set(wanted))
      .filter((path) => !this.#open.has(this.#files.host.realPath(path)));
    for (const path of changed) this.#replace(path);
    return changed.length > 0;
  }

  /** Checks the roots that need it. */
  update(): void {
    const wanted = new Set([...this.#open].flatMap(([path, roots]) => [path, ...roots]));
    for (const path of this.#roots.keys()) {
      if (wanted.has(path)) continue;
      this.#roots.delete(path);
      this.#files.release(path);
    }
    const due = [...wanted].filter((path) => this.#roots.get(path)?.isStale ?? true);
    for (const path of due) this.#roots.set(path, this.#check(path));
    if (due.length === 0) return;
    for (const [path, roots] of this.#open) {
      for (const root of this.#files.rootsOf(path)) roots.add(root);
    }
  }

  /** Every file that is checked, with its findings. */
  results(): CheckedFile[] {
    const files = new Map<string, CheckedFile[]>();
    for (const file of [...this.#roots.values()].flatMap((root) => root.files)) {
      files.set(file.realPath, [...(files.get(file.realPath) ?? []), file]);
    }
    return [...files.values()].map(unite);
  }

  refusals(): Refusal[] {
    return [...this.#roots.values()].flatMap(({ scope, files }) =>
      files.length > 0 ? (scope.value.refusal ?? []) : [],
    );
  }

  /** An open file, if anything in it is checked. */
  source(path: string): Source | undefined {
    return this.#open.has(path) && this.#rootsOf(path).length > 0
      ? this.#files.source(path)
      : undefined;
  }

  /** The source is that of an open file, or a draft of it. */
  readonly reportsWith = (source: Source): Report[] => {
    const draft = this.#draftOf(source);
    return this.#rootsOf(source.path)
      .flatMap(([path, { scope, files }]) =>
        draft
          ? sift(runJob({ path, isNamed: true }, scope.value.settings, draft).files, scope.value)
          : files,
      )
      .flatMap(({ reports }) => reports);
  };

  /** The source is that of an open file, or a draft of it. */
  readonly templatesIn = (source: Source): TemplateEntry[] => {
    const draft = this.#draftOf(source);
    return this.#rootsOf(source.path).flatMap(([path, root]) =>
      draft ? entriesOf(path, draft) : (root.entries ??= entriesOf(path, this.#files)),
    );
  };

  #draftOf(source: Source): Draft | undefined {
    return source === this.#files.source(source.path) ? undefined : new Draft(this.#files, source);
  }

  #rootsOf(path: string): [string, Root][] {
    return [...this.#roots].filter(([, { files }]) =>
      files.some(({ realPath }) => realPath === path),
    );
  }

  #replace(path: string, text?: string): void {
    const isForScopes = shapesScopes(path);
    const reaching = new Set([path, ...this.#files.rootsOf(path)]);
    const kept = new Set<Traced<Scope>>();
    for (const [name, root] of this.#roots) {
      const keepsScope = !isForScopes && !root.scope.asked.has(path);
      if (keepsScope) kept.add(root.scope);
      root.isStale ||= !keepsScope || reaching.has(name) || root.asked.has(path);
    }
    this.#scopes.retain(kept);
    this.#files.replace(path, text);
  }

  #check(path: string): Root {
    const scope = this.#scopes.of(dirname(path));
    const { value: result, asked } = this.#watch.trace(() => {
      // A syntax error is ours to report only in a file that is known to be ours.
      const job = { path, isNamed: true, isOptional: !this.#roots.get(path)?.isKnown };
      try {
        return runJob(job, scope.value.settings, this.#files);
      } catch (error) {
        this.#onCrash(path, error);
        return undefined;
      }
    });
    const files = sift(result?.files ?? [], scope.value);
    return { scope, asked, isKnown: result?.status === "checked", files, isStale: false };
  }
}

/** One file as several roots see it. */
function unite(views: CheckedFile[]): CheckedFile {
  return views.reduce((whole, { reports }) => {
    const keyOf = ({ start, rule, message }: Report): string => `${start} ${rule} ${message}`;
    const seen = new Set(whole.reports.map(keyOf));
    return {
      ...whole,
      reports: [...whole.reports, ...reports.filter((one) => !seen.has(keyOf(one)))],
    };
  });
}
