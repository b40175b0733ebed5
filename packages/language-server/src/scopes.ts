// The configuration and the baseline for each folder: what the command would find if it ran there.
import {
  type Baseline,
  BASELINE_NAME,
  basename,
  type CheckedFile,
  type Config,
  CONFIG_NAMES,
  type FileSet,
  loadBaseline,
  loadConfig,
  mergeFiles,
  Refusal,
  type Settings,
  withoutAccepted,
} from "@uri-template-lint/engine/bundled";
import type { Traced, Watch } from "./watch.ts";

export interface Scope {
  readonly config: Config;
  readonly baseline: Baseline | undefined;
  readonly settings: Settings;
  /** What is wrong with either file. The last version that could be read stands in for it. */
  readonly complaints: readonly string[];
}

export function shapesScopes(path: string): boolean {
  return [...CONFIG_NAMES, BASELINE_NAME].includes(basename(path));
}

/** What is left to report. */
export function sift(
  files: readonly CheckedFile[],
  { config, baseline }: Scope,
): readonly CheckedFile[] {
  return withoutAccepted(mergeFiles(files, config), baseline);
}

export class Scopes {
  readonly #files: FileSet;
  readonly #watch: Watch;
  readonly #known = new Map<string, Traced<Scope>>();
  readonly #outdated = new WeakSet<Traced<Scope>>();

  constructor(files: FileSet, watch: Watch) {
    this.#files = files;
    this.#watch = watch;
  }

  of(folder: string): Traced<Scope> {
    const known = this.#known.get(folder);
    if (known && !this.#outdated.has(known)) return known;
    const scope = this.#watch.trace(() => this.#load(folder, known?.value));
    this.#known.set(folder, scope);
    return scope;
  }

  /** Forgets all but these. */
  retain(scopes: ReadonlySet<Traced<Scope>>): void {
    for (const [folder, scope] of this.#known) if (!scopes.has(scope)) this.#known.delete(folder);
  }

  /** Says that a file has changed. */
  touch(path: string): void {
    for (const scope of this.#known.values()) {
      if (shapesScopes(path) || scope.asked.has(path)) this.#outdated.add(scope);
    }
  }

  isOutdated(scope: Traced<Scope>): boolean {
    return this.#outdated.has(scope);
  }

  #load(folder: string, earlier: Scope | undefined): Scope {
    const workspace = { files: this.#files, folder };
    const complaints: string[] = [];
    const orElse = <Value>(load: () => Value, fallback: Value): Value => {
      try {
        return load();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        complaints.push(error.message);
        return fallback;
      }
    };
    const config = orElse(
      () => loadConfig(workspace),
      earlier?.config ?? loadConfig(workspace, false),
    );
    const baseline = orElse(() => loadBaseline(workspace), earlier?.baseline);
    const { severities, level } = config;
    return { config, baseline, settings: { severities, level }, complaints };
  }
}
