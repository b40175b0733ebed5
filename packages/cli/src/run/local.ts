// Runs jobs in this thread, as far as they are sure to fit in its memory.
import { getHeapStatistics } from "node:v8";
import {
  FileSet,
  type Job,
  type JobResult,
  jobRunner,
  Postponed,
  type Settings,
} from "@uri-template-lint/engine";
import { diskHost } from "../disk/host.ts";

/** Dense YAML needs about this many bytes of heap for each byte of the file. */
const HEAP_PER_BYTE = 100;

/** How many bytes one job may read. */
export const SAFE_BYTES = getHeapStatistics().heap_size_limit / HEAP_PER_BYTE;

export class LocalRunner {
  readonly files = new FileSet(
    diskHost((size) => this.#admit(size)),
    SAFE_BYTES / 2,
  );
  /** Undefined between jobs. */
  #bytesRead: number | undefined;

  #admit(size: number): void {
    const total = (this.#bytesRead ?? 0) + size;
    if (this.#bytesRead !== undefined) this.#bytesRead = total;
    if (total > SAFE_BYTES) throw new Postponed("it is too large");
  }

  /** The function gives undefined for a job that might not fit. */
  with(settings: Settings): (job: Job) => JobResult | undefined {
    const run = jobRunner(settings, this.files);
    return (job) => {
      this.#bytesRead = 0;
      try {
        return run(job);
      } catch (error) {
        if (error instanceof Postponed) return undefined;
        throw error;
      } finally {
        this.#bytesRead = undefined;
      }
    };
  }
}
