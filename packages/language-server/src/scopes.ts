// The configuration for each folder: what the command would find if it ran there.
import {
  basename,
  type CheckedFile,
  type Config,
  CONFIG_NAMES,
  type FileSet,
  loadConfig,
  mergeFiles,
  Refusal,
  type Settings,
} from "@uri-template-lint/engine/bundled";
import type { Traced, Watch } from "./watch.ts";

export interface Scope {
  readonly config: Config;
  readonly settings: Settings;
  /** What is wrong with the configuration. The last one that could be read stands in for it. */
  readonly refusal?: Refusal;
}

export function shapesScopes(path: string): boolean {
  return CONFIG_NAMES.includes(basename(path));
}

/** What is left to report. */
export function sift(files: readonly CheckedFile[], { config }: Scope): CheckedFile[] {
  return mergeFiles(files, config);
}

export class Scopes {
  readonly #files: FileSet;
  readonly #watch: Watch;
  readonly #current = new Map<string, Traced<Scope>>();
  readonly #lastGood = new Map<string, Config>();

  constructor(files: FileSet, watch: Watch) {
    this.#files = files;
    this.#watch = watch;
  }

  of(folder: string): Traced<Scope> {
    const scope = this.#current.get(folder) ?? this.#watch.trace(() => this.#load(folder));
    this.#current.set(folder, scope);
    return scope;
  }

  /** Keeps only these. */
  retain(scopes: ReadonlySet<Traced<Scope>>): void {
    for (const [folder, scope] of this.#current)
      if (!scopes.has(scope)) this.#current.delete(folder);
  }

  #load(folder: string): Scope {
    const workspace = { files: this.#files, folder };
    let refusal: Refusal | undefined;
    try {
      this.#lastGood.set(folder, loadConfig(workspace));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error;
    }
    const config = this.#lastGood.get(folder) ?? loadConfig(workspace, false);
    return { config, settings: { severities: config.severities, level: config.level }, refusal };
  }
}
