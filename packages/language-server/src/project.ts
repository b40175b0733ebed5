// The open files, and the roots through which each is checked.
import type { CheckedFile, Listed, Report, Source } from "@uri-template-lint/engine/bundled";
import { disk } from "./disk.ts";
import { Roots } from "./roots.ts";
import { shapesScopes } from "./scopes.ts";
import { Search } from "./search.ts";

/** Each keystroke in a fragment checks all its roots, so the search stops at this many. */
const MAX_ROOTS = 20;

interface Listeners {
  readonly onCrash: (path: string, error: unknown) => void;
  /** Hears of what a limit has left unchecked. */
  readonly onGap: (message: string) => void;
}

interface OpenFile {
  /** The editor's folder around it. */
  readonly folder: string;
  /** Those that have been seen to reach it. One that is broken for the moment stays. */
  readonly roots: Set<string>;
  isSearched: boolean;
}

function keyOf({ start, rule, message }: Report): string {
  return `${start} ${rule} ${message}`;
}

/** One file as two roots see it. */
function unite(one: CheckedFile, other: CheckedFile): CheckedFile {
  const seen = new Set(one.reports.map(keyOf));
  const added = other.reports.filter((report) => !seen.has(keyOf(report)));
  return { ...one, reports: [...one.reports, ...added] };
}

export class Project {
  readonly #roots: Roots;
  readonly #search = new Search();
  /** By real path. */
  readonly #open = new Map<string, OpenFile>();
  readonly #onGap: Listeners["onGap"];

  constructor({ onCrash, onGap }: Listeners) {
    this.#roots = new Roots(onCrash);
    this.#onGap = onGap;
  }

  get watchedCount(): number {
    return this.#roots.watch.count;
  }

  edit(path: string, text: string, folder: string): void {
    if (!this.#open.has(path))
      this.#open.set(path, { folder, roots: new Set(), isSearched: false });
    this.#roots.replace(path, text);
  }

  /** A fragment that no root is known to reach is then looked for again. */
  save(path: string, text: string): void {
    this.#search.learn(path, text);
    for (const file of this.#open.values()) file.isSearched &&= file.roots.size > 0;
  }

  close(path: string): void {
    if (this.#open.delete(path)) this.#roots.replace(path);
  }

  /** Takes in what has changed on the disk, and says whether anything has. */
  refresh(): boolean {
    const wanted = this.#roots.all().flatMap(({ asked, scope }) => [...asked, ...scope.asked]);
    const changed = this.#roots.watch
      .changes(new Set(wanted))
      .filter((path) => !this.#open.has(disk.realPath(path)));
    for (const path of changed) this.#roots.replace(path);
    return changed.length > 0;
  }

  /** Checks what needs it. Roots go first, since they keep their fragments parsed. */
  update(): void {
    for (const path of this.#wanted()) this.#roots.check(path);
    for (const [path, file] of this.#open) {
      for (const root of this.#roots.reaching(path))
        if (root.path !== path) file.roots.add(root.path);
      if (!file.isSearched) this.#findRoots(path, file);
    }
    this.#roots.retain(this.#wanted());
  }

  /** Every file that is checked, by its real path. */
  results(): Map<string, CheckedFile> {
    const files = new Map<string, CheckedFile>();
    for (const file of this.#roots.all().flatMap((root) => root.files)) {
      const earlier = files.get(file.realPath);
      files.set(file.realPath, earlier ? unite(earlier, file) : file);
    }
    return files;
  }

  /** What is wrong with the configurations and baselines in use. */
  complaints(): string[] {
    return this.#roots
      .all()
      .filter(({ path, status }) => status === "checked" || shapesScopes(path))
      .flatMap(({ scope }) => scope.value.complaints);
  }

  /** An open file, if anything in it is checked. */
  source(path: string): Source | undefined {
    const isChecked = this.#open.has(path) && this.#roots.reaching(path).length > 0;
    return isChecked ? this.#roots.files.source(path) : undefined;
  }

  /** The findings of a file's roots, in every file that they reach. It may be a draft. */
  readonly reportsWith = (source: Source): Report[] =>
    this.#roots.resultsWith(source, false).flatMap(({ reports }) => reports);

  /** The templates of a file's roots, in every file that they reach. It may be a draft. */
  readonly templatesWith = (source: Source): Listed[] =>
    this.#roots.resultsWith(source, true).flatMap(({ listed }) => listed);

  #wanted(): Set<string> {
    const roots = [...this.#open.values()].flatMap((file) => [...file.roots]);
    return new Set([...roots, ...this.#open.keys()]);
  }

  #findRoots(path: string, file: OpenFile): void {
    const { isWhole, scope } = this.#roots.check(path);
    // One that is whole now may be a fragment once its syntax error is mended.
    if (isWhole) return;
    file.isSearched = true;
    if (shapesScopes(path) || disk.kindOf(path) !== "file") return;
    const wanted = this.#wanted();
    const candidates = this.#search.candidatesFor(path, file.folder, scope.value.config);
    if (this.#search.isLate) this.#onGap(`The search for the roots of ${path} was cut short.`);
    for (const candidate of candidates) {
      if (file.roots.size >= MAX_ROOTS)
        return this.#onGap(`${path} is checked through ${MAX_ROOTS} roots, and may have more.`);
      if (wanted.has(candidate)) continue;
      const { files } = this.#roots.check(candidate);
      if (files.some(({ realPath }) => realPath === path)) file.roots.add(candidate);
      else this.#roots.drop(candidate);
    }
  }
}
