// Checks all the inputs of a run. The host decides where each job runs.
import { KIND_NAMES } from "@uri-template-lint/documents/internal";
import type { Config } from "../config/config.ts";
import type { Declarations } from "../files/loader.ts";
import { relative } from "../files/paths.ts";
import { Referrers } from "../project/referrers.ts";
import type { Workspace } from "../project/workspace.ts";
import { mergeFiles } from "./results.ts";
import type { CheckedFile, Job, JobResult } from "./types.ts";

export interface Run {
  readonly workspace: Workspace;
  readonly config: Config;
  /** Gives the results in the order of the jobs. */
  readonly runJobs: (jobs: readonly Job[], declarations?: Declarations) => Promise<JobResult[]>;
}

export interface Results {
  readonly files: readonly CheckedFile[];
  /** The real path of every file that was reached, ignored ones too. */
  readonly reached: ReadonlySet<string>;
  readonly failures: readonly string[];
}

/** A job whose references name another input's `$id` runs again, knowing where that is. */
async function runLinked(jobs: readonly Job[], { runJobs }: Run): Promise<JobResult[]> {
  const results = await runJobs(jobs);
  const declarations = new Map<string, string[]>();
  jobs.forEach(({ path }, index) => {
    for (const uri of results[index]?.declared ?? []) {
      if (declarations.get(uri)?.push(path) === undefined) declarations.set(uri, [path]);
    }
  });
  const isLinked = (index: number): boolean =>
    results[index]?.sought?.some((uri) => declarations.has(uri)) ?? false;
  if (!jobs.some((_, index) => isLinked(index))) return results;
  const again = (
    await runJobs(
      jobs.filter((_, index) => isLinked(index)),
      declarations,
    )
  ).reverse();
  return results.map((result, index) => (isLinked(index) ? (again.pop() ?? result) : result));
}

interface Through {
  readonly files: CheckedFile[];
  readonly reached: string[];
  /** Files that do not parse, and that may be the way to one of the paths. */
  readonly broken: string[];
}

/** Checks files through the descriptions that refer to them, apart from the jobs that are `done`. */
export async function checkThroughRoots(
  paths: readonly string[],
  done: readonly Job[],
  run: Run,
  referrers = new Referrers(run.workspace, run.config.ignored),
): Promise<Through> {
  const { workspace } = run;
  const wanted = new Map(paths.map((path) => [workspace.files.host.realPath(path), path]));
  const skipped = new Set(done.map(({ path }) => path));
  const roots = referrers.of(paths).filter((path) => !skipped.has(path));
  const results = await runLinked(
    roots.map((path) => ({ path, isNamed: false, isOptional: true })),
    run,
  );
  const all = results.flatMap(({ files }) => files);
  const files = all.flatMap((file) => {
    const path = wanted.get(file.realPath);
    return path === undefined
      ? []
      : { ...file, path, reports: file.reports.map((report) => ({ ...report, path })) };
  });
  const broken = all.filter(({ templates }) => templates === undefined).map(({ path }) => path);
  return { files, reached: all.map(({ realPath }) => realPath), broken };
}

function explainUnknown(name: string): string {
  return (
    `${name} is of no known kind, and no description in the repository refers to it. ` +
    `To choose a kind, pass --kind ${KIND_NAMES.join("|")}.`
  );
}

export async function lintInputs(jobs: readonly Job[], run: Run): Promise<Results> {
  const { files, folder } = run.workspace;
  const results = await runLinked(jobs, run);
  let checked = results.flatMap((result) => result.files);
  const failures: string[] = [];
  const referred = new Set(
    results
      .flatMap(({ files: all }) => (all.length > 1 ? all : []))
      .map(({ realPath }) => realPath),
  );
  const fragments = jobs.filter(({ path, isNamed }, index) => {
    const { status, isWhole } = results[index] ?? {};
    if (typeof status === "object")
      failures.push(`Cannot check ${relative(folder, path)}: ${status.failure}.`);
    if (typeof status === "object" || isWhole) return false;
    // A folder of nothing but fragments is as good as naming each.
    return (isNamed || checked.length === 0) && !referred.has(files.host.realPath(path));
  });

  const onDisk = fragments
    .map(({ path }) => path)
    .filter((path) => files.host.kindOf(path) === "file");
  const referrers = new Referrers(run.workspace, run.config.ignored);
  const through =
    onDisk.length > 0 ? await checkThroughRoots(onDisk, jobs, run, referrers) : undefined;
  const broken = new Set(through?.broken);
  for (const { path, templates } of checked) if (templates === undefined) broken.add(path);
  checked = checked.concat(through?.files ?? []);
  const reached = new Set(checked.map(({ realPath }) => realPath).concat(through?.reached ?? []));
  for (const { path, isOptional } of fragments) {
    if (isOptional || reached.has(files.host.realPath(path))) continue;
    const name = relative(folder, path);
    const obstacle =
      onDisk.includes(path) && referrers.of([path]).find((referrer) => broken.has(referrer));
    failures.push(
      obstacle
        ? `Cannot check ${name}: ${relative(folder, obstacle)}, which seems to refer to it, does not parse.`
        : explainUnknown(name),
    );
  }
  return { files: mergeFiles(checked, run.config), reached, failures };
}
