// Checks one input and what it refers to.
import { lintDocument } from "@uri-template-lint/documents";
import { settingOf, UNRESOLVED_REF } from "../config/rules.ts";
import { decode } from "../files/encoding.ts";
import type { FileSet } from "../files/file-set.ts";
import { Postponed, TooLarge } from "../files/host.ts";
import { Reach, type Reached } from "../files/loader.ts";
import type { Source } from "../files/source.ts";
import { messageOf } from "../refusal.ts";
import { looksLikeDescription } from "../syntax/parse.ts";
import { type Described, reportFault, reportFinding } from "./reports.ts";
import type { CheckedFile, Job, JobResult, Settings } from "./types.ts";

export function uncheckedResult(status: JobResult["status"]): JobResult {
  return { status, files: [] };
}

function startFile(file: Reached, settings: Settings): CheckedFile {
  const { fault, path: realPath } = file.source;
  const reports = fault ? [reportFault(fault, file, settings)] : [];
  return { path: file.path, realPath, templates: fault ? undefined : 0, reports };
}

function lintRoot(root: Reached, settings: Settings, files: FileSet): JobResult {
  const { kind, severities, level } = settings;
  const reach = new Reach(files, root);
  const options = { file: root.source.path, kind, rules: severities, level, load: reach.load };
  const severity = settingOf(UNRESOLVED_REF, severities) ?? "off";
  const checked = new Map<string, CheckedFile>();
  const faulted = new Set<string>();

  if (root.source.fault) checked.set(root.source.path, startFile(root, settings));
  for (const document of root.source.documents) {
    const result = lintDocument(document.value, options);
    if (result.kind === undefined) continue;
    for (const [realPath, file] of reach.files) {
      const entry = checked.get(realPath) ?? startFile(file, settings);
      if (entry.templates !== undefined) entry.templates += result.templates.get(realPath) ?? 0;
      checked.set(realPath, entry);
    }
    const unresolved = result.unresolved.flatMap((reference): Described[] =>
      severity === "off" ? [] : [{ ...reference, rule: UNRESOLVED_REF, severity, target: "value" }],
    );
    for (const finding of [...result.findings, ...unresolved]) {
      const file = reach.files.get(finding.file) ?? root;
      const holder = file === root ? document : (file.source.documents[0] ?? document);
      faulted.add(file.source.path);
      checked.get(file.source.path)?.reports.push(reportFinding(finding, file, holder, settings));
    }
  }
  if (checked.size === 0) return uncheckedResult("unknown");
  const inOrder = [...new Set([...faulted, ...checked.keys()])].flatMap(
    (file) => checked.get(file) ?? [],
  );
  // A slice of a string keeps the whole file in memory, and a copy does not.
  return { status: "checked", files: structuredClone(inOrder) };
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
