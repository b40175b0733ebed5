// The program that checks one very large file: see isolate.ts.
import { runJob } from "./job.ts";
import { Sources } from "./sources.ts";
import type { Job } from "./types.ts";

process.once("message", (job: Job) => {
  process.send?.(runJob(job, new Sources()), () => process.disconnect());
});
