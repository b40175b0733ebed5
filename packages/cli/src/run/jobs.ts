// Decides where each job runs.
import { type Job, type JobResult, relative, type Settings } from "@uri-template-lint/engine";
import { Progress } from "../report/progress.ts";
import { type LocalRunner, SAFE_BYTES } from "./local.ts";
import type { Pool } from "./pool.ts";

export interface Venue {
  readonly local: LocalRunner;
  readonly folder: string;
  readonly standardInput?: { readonly path: string; readonly content: Uint8Array };
}

/** A thread costs about 50 ms to start and more to warm up, so much work must lie ahead. */
const TRIAL_MS = 100;
const WORTHWHILE_MS = 500;

function areThreadsWorthwhile(
  results: readonly JobResult[],
  total: number,
  elapsed: number,
): boolean {
  const left = total - results.length;
  if (elapsed < TRIAL_MS || left < 2 || (elapsed / results.length) * left < WORTHWHILE_MS)
    return false;
  return results.filter(({ files }) => files.length > 1).length < results.length / 4;
}

export async function runJobs(
  jobs: readonly Job[],
  settings: Settings,
  venue: Venue,
): Promise<JobResult[]> {
  const { local, folder, standardInput } = venue;
  const progress = new Progress(jobs.length);
  const runHere = local.with(settings);
  const startedAt = Date.now();
  const results: JobResult[] = [];
  let pool: Pool | undefined;
  let fromWorkers: ReadonlyMap<number, JobResult> | undefined;
  let [done, nextTrial] = [0, standardInput ? Infinity : 1];

  for (const [index, job] of jobs.entries()) {
    if (index >= nextTrial) {
      if (areThreadsWorthwhile(results, jobs.length, Date.now() - startedAt)) {
        pool = new (await import("./pool.ts")).Pool(jobs, settings, index);
      }
      nextTrial = pool ? Infinity : index * 1.2;
    }
    if (pool && !fromWorkers && !pool.claim(index)) fromWorkers = await pool.results();
    let result = fromWorkers?.get(index);
    if (!result) {
      const content = job.path === standardInput?.path ? standardInput.content : undefined;
      progress.begin(++done + (pool?.done ?? 0), job.path, () => relative(folder, job.path));
      if ((content?.length ?? 0) <= SAFE_BYTES) result = runHere(job);
      result ??= await (await import("./isolate.ts")).runIsolated({ job, settings, content });
      progress.finish();
    }
    results.push(result);
  }
  progress.clear();
  return results;
}
