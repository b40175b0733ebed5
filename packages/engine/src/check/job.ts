// Checks one input and what it refers to.
import { listTemplates } from "@uri-template-lint/documents";
import { detectRootKind, identifiersOf, MARKERS } from "@uri-template-lint/documents/internal";
import { decode } from "../files/encoding.ts";
import type { FileSet } from "../files/file-set.ts";
import { Postponed, TooLarge } from "../files/host.ts";
import { Reach, type Reached } from "../files/loader.ts";
import type { Source } from "../files/source.ts";
import { messageOf } from "../refusal.ts";
import { locate } from "../syntax/locate.ts";
import { looksLikeDescription } from "../syntax/parse.ts";
import { findingsOf, holderOf, optionsFor } from "./findings.ts";
import { reportFault, reportFinding } from "./reports.ts";
import type { CheckedFile, Job, JobResult, Settings } from "./types.ts";

/** A schema of no known kind still lends its `$id` to others. */
const WORDS_OF_INTEREST = [...MARKERS, "$id"];

export function uncheckedResult(status: JobResult["status"]): JobResult {
  return { status, files: [] };
}

function startFile(file: Reached, settings: Settings): CheckedFile {
  const { fault, path: realPath } = file.source;
  const reports = fault ? [reportFault(fault, file, settings)] : [];
  return { path: file.path, realPath, templates: fault ? undefined : 0, reports, listed: [] };
}

function lintRoot(root: Reached, settings: Settings, files: FileSet): JobResult {
  const { documents, fault } = root.source;
  const reach = new Reach(files, root, settings.declarations);
  const checked = new Map<string, CheckedFile>();
  const entryFor = (file: Reached): CheckedFile => {
    const entry = checked.get(file.source.path) ?? startFile(file, settings);
    checked.set(file.source.path, entry);
    return entry;
  };

  if (fault) entryFor(root);
  for (const document of documents) {
    const { kind, findings, templates } = findingsOf(document, settings, reach);
    if (kind === undefined) continue;
    for (const finding of settings.lists ? [] : findings) {
      const file = reach.files.get(finding.file) ?? root;
      const holder = holderOf(finding.file, document, reach);
      entryFor(file).reports.push(reportFinding(finding, file, holder, settings));
    }
    for (const entry of settings.lists
      ? listTemplates(document.value, optionsFor(document, settings, reach))
      : []) {
      const file = reach.files.get(entry.file) ?? root;
      const { start, end } = locate(
        holderOf(entry.file, document, reach),
        entry.path,
        entry.target,
      ).token;
      entryFor(file).listed.push({ entry, start, end, ...file.source.lines.range({ start, end }) });
    }
    for (const [realPath, file] of reach.files) {
      const entry = entryFor(file);
      if (entry.templates !== undefined) entry.templates += templates.get(realPath) ?? 0;
    }
  }
  const isWhole =
    !!(fault ?? settings.kind) || documents.some(({ value }) => detectRootKind(value));
  // A slice of a string keeps the whole file in memory, and a copy does not.
  return structuredClone({
    status: checked.size > 0 ? "checked" : "unknown",
    files: [...checked.values()],
    isWhole,
    declared: documents[0] && identifiersOf(documents[0], reach),
    sought: [...reach.sought],
  });
}

function checkInput({ path, isOptional }: Job, settings: Settings, files: FileSet): JobResult {
  let source: Source;
  try {
    source = files.source(path);
  } catch (error) {
    if (error instanceof Postponed) throw error;
    const isOtherData = error instanceof TooLarge && !looksLikeDescription(decode(error.head).text);
    return uncheckedResult(isOtherData && isOptional ? "unknown" : { failure: messageOf(error) });
  }
  if (isOptional && !settings.kind && !source.mayHold(WORDS_OF_INTEREST))
    return uncheckedResult("unknown");
  if (isOptional && source.fault && !looksLikeDescription(source.text))
    return uncheckedResult("unknown");
  return lintRoot({ path, source }, settings, files);
}

/** The set then holds the files that the input reaches, until the input is released. */
export function runJob(job: Job, settings: Settings, files: FileSet): JobResult {
  const result = checkInput(job, settings, files);
  files.hold(
    job.path,
    result.files.map(({ realPath }) => realPath),
  );
  return result;
}

/** Runs jobs one after another. Neighbours mostly share their files, so each holds them for the next. */
export function jobRunner(settings: Settings, files: FileSet): (job: Job) => JobResult {
  let previous: string | undefined;
  return (job) => {
    const result = runJob(job, settings, files);
    const isShared = result.files.length > 1;
    if (!isShared) files.release(job.path);
    else if (previous !== undefined && previous !== job.path) files.release(previous);
    if (isShared) previous = job.path;
    return result;
  };
}
