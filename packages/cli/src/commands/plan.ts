// From the arguments to a run that is ready to start.
import {
  type Baseline,
  discover,
  type Job,
  join,
  loadConfig,
  Refusal,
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
import { findBaseline } from "./baseline.ts";
import { type LintFlags, refuseConflicts, settingsFrom } from "./flags.ts";

const STANDARD_INPUT = "<stdin>";

export interface Plan extends Run {
  readonly jobs: readonly Job[];
  readonly settings: Settings;
  /** What could not be found or read. */
  readonly failures: readonly string[];
  readonly baseline: Baseline | undefined;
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
  const baseline = findBaseline(workspace, config, flags);
  const failures: string[] = [];

  let output: Output | undefined;
  if (flags.output !== undefined && flags.output !== "-") {
    const path = resolve(folder, flags.output);
    output = { name: flags.output, path, realPath: files.host.realPath(path) };
    guardOutput(output, [
      ...paths.map((arg) => (arg === "-" ? 0 : arg)),
      config.path ?? "",
      baseline?.path ?? "",
    ]);
    if (path === baseline?.path) throw new Refusal("--output and the baseline cannot be one file.");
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
  const pipe = flags.updateBaseline && inputs.find(({ path }) => files.kindOf(path) === "other");
  if (pipe) throw new Refusal(`--update-baseline needs files, and ${pipe.path} is not one.`);
  return {
    ...{ workspace, config, settings, failures, baseline, output },
    jobs: inputs.map(({ path, isNamed }) => ({
      path,
      isNamed,
      isOptional: !isNamed || flags.ignoreUnknown,
    })),
    runJobs: (jobs, declarations) =>
      runJobs(jobs, { ...settings, declarations }, { local, folder, standardInput }),
  };
}
