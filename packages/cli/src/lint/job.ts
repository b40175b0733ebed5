// Checks one input and what it refers to.
import { lintDocument } from "@uri-template-lint/documents";
import { UNRESOLVED_REF } from "../config/rules.ts";
import { decode } from "../input/encoding.ts";
import { readBytes, TooLarge } from "../input/read.ts";
import { type Source, toSource } from "../input/source.ts";
import { reasonOf } from "../outcome.ts";
import { looksLikeDescription } from "../syntax/parse.ts";
import { type Described, reportFault, reportFinding } from "./reports.ts";
import type { Sources } from "./sources.ts";
import type { Job, JobResult, Report } from "./types.ts";

export function uncheckedResult(status: JobResult["status"]): JobResult {
  return { status, reports: [], templates: new Map() };
}

function lintSource(root: Source, { kind, severities, level }: Job, sources: Sources): JobResult {
  const reports: Report[] = [];
  const templates = new Map<string, number>();
  const { [UNRESOLVED_REF]: severity = "error", ...rules } = severities;
  const options = { file: root.path, kind, rules, level, load: sources.load };
  let isKnown = root.fault !== undefined;

  for (const document of root.documents) {
    const result = lintDocument(document.value, options);
    isKnown ||= result.kind !== undefined;
    for (const [path, count] of result.templates) {
      templates.set(path, (templates.get(path) ?? 0) + count);
    }
    const unresolved = result.unresolved.flatMap((reference): Described[] =>
      severity === "off" ? [] : [{ ...reference, rule: UNRESOLVED_REF, severity, target: "value" }],
    );
    for (const finding of [...result.findings, ...unresolved]) {
      const source = sources.byPath.get(finding.file) ?? root;
      const holder = source === root ? document : (source.documents[0] ?? document);
      reports.push(reportFinding(finding, source, holder));
    }
  }
  if (!isKnown) return uncheckedResult("unknown");

  for (const source of sources.byPath.values()) {
    if (source.fault) reports.push(reportFault(source.fault, source));
    else templates.set(source.path, templates.get(source.path) ?? 0);
  }
  // A slice of a string keeps the whole file in memory, and a copy does not.
  return { status: "checked", reports: structuredClone(reports), templates };
}

export function runJob(job: Job, sources: Sources): JobResult {
  let root: Source;
  try {
    root = toSource(job.path, job.bytes ?? readBytes(job.path));
  } catch (error) {
    const isOtherData = error instanceof TooLarge && !looksLikeDescription(decode(error.head));
    return uncheckedResult(isOtherData && !job.isNamed ? "unknown" : { failure: reasonOf(error) });
  }
  if (root.fault && !job.isNamed && !looksLikeDescription(root.text))
    return uncheckedResult("unknown");
  sources.add(root);
  const result = lintSource(root, job, sources);
  sources.release(root);
  return result;
}
