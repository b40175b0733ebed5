// A thread that checks inputs which stand alone. It leaves the others to the main thread, where
// the files that they share are parsed once.
import { parentPort, workerData } from "node:worker_threads";
import { FileSet, type JobResult, Postponed, runJob } from "@uri-template-lint/engine";
import { diskHost } from "../disk/host.ts";
import { claimForWorker, countDone, type WorkerData } from "./claims.ts";
import { SAFE_BYTES } from "./local.ts";

/** The largest files are checked one at a time, so that threads do not multiply their memory. */
const MAX_BYTES = Math.min(SAFE_BYTES, 16 * 2 ** 20);

const { jobs, settings, claims } = workerData as WorkerData;
const results = new Map<number, JobResult>();
let reads = 0;
const files = new FileSet(
  diskHost((size) => {
    if (reads++ > 0 || size > MAX_BYTES) throw new Postponed();
  }),
);

for (const index of claimForWorker(claims)) {
  const job = jobs[index];
  if (!job) continue;
  reads = 0;
  try {
    results.set(index, runJob(job, settings, files));
    countDone(claims, 1);
  } catch (error) {
    if (!(error instanceof Postponed)) throw error;
  }
  files.release(job.path);
}
parentPort?.postMessage(results);
