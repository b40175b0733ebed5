// Checks all the inputs of a run. The host decides where each job runs.
import { KIND_NAMES } from "@uri-template-lint/documents/internal";
import type { Config } from "../config/config.ts";
import { relative } from "../files/paths.ts";
import type { Workspace } from "../project/workspace.ts";
import { mergeFiles } from "./results.ts";
import type { CheckedFile, Job, JobResult } from "./types.ts";

export interface Run {
  readonly workspace: Workspace;
  readonly config: Config;
  /** Gives the results in the order of the jobs. */
  readonly runJobs: (jobs: readonly Job[]) => Promise<JobResult[]>;
}

export interface Results {
  readonly files: readonly CheckedFile[];
  /** The real path of every file that was reached, ignored ones too. */
  readonly reached: ReadonlySet<string>;
  readonly failures: readonly string[];
}

function explainUnknown(name: string): string {
  return (
    `${name} is not an OpenAPI, JSON Schema, HAL or MCP document. ` +
    `To read it as one, pass --kind ${KIND_NAMES.join("|")}.`
  );
}

export async function lintInputs(jobs: readonly Job[], run: Run): Promise<Results> {
  const { files, folder } = run.workspace;
  const results = await run.runJobs(jobs);
  const checked = results.flatMap((result) => result.files);
  const reached = new Set(checked.map(({ realPath }) => realPath));
  const failures = jobs.flatMap(({ path }, index) => {
    const status = results[index]?.status;
    return typeof status === "object"
      ? `Cannot check ${relative(folder, path)}: ${status.failure}.`
      : [];
  });
  // A file that another refers to needs no kind of its own.
  const strays = jobs.filter(
    ({ path, isOptional }, index) =>
      !isOptional &&
      results[index]?.status === "unknown" &&
      !reached.has(files.host.realPath(path)),
  );
  failures.push(...strays.map(({ path }) => explainUnknown(relative(folder, path))));
  return { files: mergeFiles(checked, run.config), reached, failures };
}
