import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Job, JobResult, Settings } from "@uri-template-lint/engine";
import { claimForMain, countDone, createClaims, type WorkerData } from "./claims.ts";

const MAX_WORKERS = 3;

type Results = ReadonlyMap<number, JobResult>;

/** Worker threads that take jobs from the end of a list, while the main thread goes on from `taken`. */
export class Pool {
  readonly #claims: Int32Array;
  readonly #results: Promise<Results>[];

  constructor(jobs: readonly Job[], settings: Settings, taken: number) {
    this.#claims = createClaims(jobs.length, taken);
    const workerData: WorkerData = { jobs, settings, claims: this.#claims };
    const length = Math.min(availableParallelism() - 1, MAX_WORKERS);
    this.#results = Array.from({ length }, () =>
      new Promise<Results>((resolve, reject) => {
        new Worker(new URL("worker.cjs", import.meta.url), { workerData })
          .on("message", resolve)
          .on("error", reject);
        // The main thread does the jobs of a worker that failed.
      }).catch(() => new Map()),
    );
  }

  get done(): number {
    return countDone(this.#claims);
  }

  claim(index: number): boolean {
    return claimForMain(this.#claims, index);
  }

  async results(): Promise<Results> {
    return new Map((await Promise.all(this.#results)).flatMap((results) => [...results]));
  }
}
