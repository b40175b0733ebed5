// Which thread runs which job. The main thread works forwards, and its workers backwards.
import type { Job, Settings } from "@uri-template-lint/engine";

const FREE = 0;
const MAIN = 1;
const WORKER = 2;

export interface WorkerData {
  readonly jobs: readonly Job[];
  readonly settings: Settings;
  /** An owner for each job, and last of all how many jobs the workers have done. */
  readonly claims: Int32Array;
}

export function createClaims(jobs: number, taken: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer((jobs + 1) * Int32Array.BYTES_PER_ELEMENT)).fill(
    MAIN,
    0,
    taken,
  );
}

export function claimForMain(claims: Int32Array, index: number): boolean {
  return Atomics.compareExchange(claims, index, FREE, MAIN) === FREE;
}

export function* claimForWorker(claims: Int32Array): Generator<number> {
  for (let index = claims.length - 2; index >= 0; index--) {
    const owner = Atomics.compareExchange(claims, index, FREE, WORKER);
    if (owner === MAIN) return;
    if (owner === FREE) yield index;
  }
}

/** Adds to the count of the jobs that workers have done, and gives it. */
export function countDone(claims: Int32Array, more = 0): number {
  return Atomics.add(claims, claims.length - 1, more) + more;
}
