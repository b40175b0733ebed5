// From the arguments to a run that is ready to start.
import {
  discover,
  type Job,
  join,
  loadConfig,
  resolve,
  type Run,
  type Settings,
} from "@uri-template-lint/engine";
import { toSlashes } from "../disk/host.ts";
import { guardOutput, type Output } from "../disk/output.ts";
import { readStandardInput } from "../disk/read.ts";
import { reasonOf } from "../outcome.ts";
import { runJobs, type Venue } from "../run/jobs.ts";
import { LocalRunner } from "../run/local.ts";
import { type LintFlags, refuseConflicts, settingsFrom } from "./flags.ts";

const STANDARD_INPUT = "<stdin>";

export interface Plan extends Run {
  readonly jobs: readonly Job[];
  readonly settings: Settings;
  /** What could not be found or read. */
  readonly failures: readonly string[];
  readonly output: Output | undefined;
}

export async function planRun(paths: readonly string[], flags: LintFlags): Promise<Plan> {
  refuseConflicts(paths, flags);
  const local = new LocalRunner();
  const { files } = local;
  const folder = toSlashes(process.cwd());
  const workspace = { files, folder };
  const config = loadConfig(workspace, flags.config);
  const settings = settingsFrom(flags, config);
  const failures: string[] = [];

  let output: Output | undefined;
  if (flags.output !== undefined) {
    const path = resolve(folder, flags.output);
    output = { name: flags.output, path, realPath: files.host.realPath(path) };
    guardOutput(output, [...paths.map((arg) => (arg === "-" ? 0 : arg)), config.path ?? ""]);
  }

  let standardInput: Venue["standardInput"];
  if (paths.includes("-")) {
    try {
      standardInput = { path: join(folder, STANDARD_INPUT), content: await readStandardInput() };
      files.replace(standardInput.path, standardInput.content);
    } catch (error) {
      failures.push(`Cannot check ${STANDARD_INPUT}: ${reasonOf(error)}.`);
    }
  }
  const args = paths.flatMap((arg) => (arg === "-" ? (standardInput?.path ?? []) : arg));
  const isEmpty = args.length === 0 && paths.length > 0;
  const inputs = isEmpty ? [] : discover(args, { workspace, ignored: config.ignored, failures });
  return {
    ...{ workspace, config, settings, failures, output },
    jobs: inputs.map(({ path, isNamed }) => ({
      path,
      isNamed,
      isOptional: !isNamed || flags.ignoreUnknown,
    })),
    runJobs: (jobs) => runJobs(jobs, settings, { local, folder, standardInput }),
  };
}
