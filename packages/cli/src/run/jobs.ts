// Decides where each job runs.
import { type Job, type JobResult, relative, type Settings } from "@uri-template-lint/engine";
import { Progress } from "../report/progress.ts";
import { type LocalRunner, SAFE_BYTES } from "./local.ts";

export interface Venue {
  readonly local: LocalRunner;
  readonly folder: string;
  readonly standardInput?: { readonly path: string; readonly content: Uint8Array };
}

export async function runJobs(
  jobs: readonly Job[],
  settings: Settings,
  venue: Venue,
): Promise<JobResult[]> {
  const { local, folder, standardInput } = venue;
  const progress = new Progress(jobs.length);
  const runHere = local.with(settings);
  const results: JobResult[] = [];
  for (const job of jobs) {
    const content = job.path === standardInput?.path ? standardInput.content : undefined;
    progress.begin(job.path, () => relative(folder, job.path));
    const result = (content?.length ?? 0) > SAFE_BYTES ? undefined : runHere(job);
    results.push(
      result ?? (await (await import("./isolate.ts")).runIsolated({ job, settings, content })),
    );
    progress.finish();
  }
  progress.clear();
  return results;
}
