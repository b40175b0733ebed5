// Checks all the inputs, and gathers their results so that each finding stands once.
import { KIND_NAMES } from "@uri-template-lint/documents/internal";
import { accepts, type Config } from "../config/config.ts";
import { displayName, identityOf } from "../input/discover.ts";
import { isIgnored } from "../input/gitignore.ts";
import { Progress } from "../report/terminal.ts";
import { mightNotFit, runIsolated } from "./isolate.ts";
import { runJob } from "./job.ts";
import { Sources } from "./sources.ts";
import type { Job, Report } from "./types.ts";

export interface Results {
  /** By file, in the order of their text. */
  readonly reports: readonly Report[];
  /** The path of each file that was checked. */
  readonly files: readonly string[];
  readonly templates: number;
  readonly failures: readonly string[];
}

function byPlace(a: Report, b: Report): number {
  return a.line - b.line || a.column - b.column;
}

function explainUnknown({ path }: Job): string {
  return (
    `${displayName(path)} is not an OpenAPI, JSON Schema, HAL or MCP document. ` +
    `To read it as one, pass --kind ${KIND_NAMES.join("|")}.`
  );
}

export async function lintInputs(jobs: readonly Job[], config: Config): Promise<Results> {
  const files = new Map<string, { path: string; templates: number }>();
  const reports = new Map<string, Map<string, Report>>();
  const failures: string[] = [];
  const unknown: Job[] = [];
  const reached = new Set<string>();
  const progress = new Progress(jobs.length);
  let sources: Sources | undefined;
  // A file may have thousands of findings, and each answer costs a system call.
  const identities = new Map<string, string>();
  const identify = (path: string): string => {
    const identity = identities.get(path) ?? identityOf(path);
    identities.set(path, identity);
    return identity;
  };

  for (const job of jobs) {
    const isLarge = mightNotFit(job);
    progress.advance(displayName(job.path), isLarge);
    sources = new Sources(sources);
    const result = isLarge ? await runIsolated(job) : runJob(job, sources);
    if (typeof result.status === "object") {
      failures.push(`Cannot check ${displayName(job.path)}: ${result.status.failure}.`);
    } else if (result.status === "unknown" && job.isNamed) {
      unknown.push(job);
    }
    for (const [path, templates] of result.templates) {
      const identity = identify(path);
      reached.add(identity);
      if (isIgnored(config.ignored, path)) continue;
      if (templates > (files.get(identity)?.templates ?? -1))
        files.set(identity, { path, templates });
    }
    for (const report of result.reports.filter((found) => !accepts(config, found))) {
      const identity = identify(report.path);
      const inFile = reports.get(identity) ?? new Map<string, Report>();
      const key = [report.line, report.column, report.rule, report.message].join();
      if (!inFile.has(key)) reports.set(identity, inFile.set(key, report));
    }
  }
  progress.clear();
  // A file that another refers to needs no kind of its own.
  const strays = unknown.filter(({ path }) => !reached.has(identify(path)));

  return {
    reports: [...reports.values()].flatMap((inFile) => [...inFile.values()].sort(byPlace)),
    files: Array.from(files.values(), ({ path }) => path),
    templates: [...files.values()].reduce((sum, { templates }) => sum + templates, 0),
    failures: [...failures, ...strays.map(explainUnknown)],
  };
}
