// A job: one input, from its path to its result.
import { type Aids, MARKERS } from "@uri-template-lint/documents/internal";
import { decode } from "../files/encoding.ts";
import type { FileSet } from "../files/file-set.ts";
import { Postponed, TooLarge } from "../files/host.ts";
import { Reach } from "../files/loader.ts";
import type { Source } from "../files/source.ts";
import { messageOf } from "../refusal.ts";
import { looksLikeDescription } from "../syntax/parse.ts";
import { RootCheck } from "./root.ts";
import type { Job, JobResult, Settings } from "./types.ts";

export function uncheckedResult(status: JobResult["status"]): JobResult {
  return { status, files: [] };
}

function isOtherData(source: Source, { kind }: Settings): boolean {
  if (kind === undefined && !source.mayHold(MARKERS)) return true;
  return source.fault !== undefined && !looksLikeDescription(source.text);
}

function checkInput(
  { path, isOptional }: Job,
  settings: Settings,
  files: FileSet,
  checked: Aids["checked"],
): JobResult {
  let source: Source;
  try {
    source = files.source(path);
  } catch (error) {
    if (error instanceof Postponed) throw error;
    const isOther = error instanceof TooLarge && !looksLikeDescription(decode(error.head).text);
    return uncheckedResult(isOther && isOptional ? "unknown" : { failure: messageOf(error) });
  }
  if (isOptional && isOtherData(source, settings)) return uncheckedResult("unknown");
  const root = { path, source };
  return new RootCheck(
    root,
    new Reach(files, root, settings.declarations, checked),
    settings,
  ).run();
}

/** The set then holds the files that the input reaches, until the input is released. */
export function runJob(
  job: Job,
  settings: Settings,
  files: FileSet,
  checked?: Aids["checked"],
): JobResult {
  const result = checkInput(job, settings, files, checked);
  files.hold(
    job.path,
    result.files.map(({ realPath }) => realPath),
  );
  return result;
}

/**
 * Runs jobs whose results will be merged, so that what they share is checked by the first alone.
 * Neighbours mostly share their files, and each holds them for the next.
 */
export function jobRunner(settings: Settings, files: FileSet): (job: Job) => JobResult {
  const checked: Aids["checked"] = settings.lists ? undefined : new Map();
  let previous: string | undefined;
  return (job) => {
    const result = runJob(job, settings, files, checked);
    const isShared = result.files.length > 1;
    if (!isShared) files.release(job.path);
    else if (previous !== undefined && previous !== job.path) files.release(previous);
    if (isShared) previous = job.path;
    return result;
  };
}
