// The engine, on one text that stands alone.
import { detectKind, type DocumentKind } from "@uri-template-lint/documents";
import { applyFixes, FileSet, type Fix, type Host } from "@uri-template-lint/engine/bundled";
import { type Listed, memoryHost, Refusal } from "@uri-template-lint/engine/bundled";
import { relative, type Report, runJob } from "@uri-template-lint/engine/bundled";

export interface Outcome {
  /** Undefined for text that does not parse, or that is of no known kind. */
  readonly kind: DocumentKind | undefined;
  readonly reports: readonly Report[];
  readonly listed: readonly Listed[];
  /** The files that it refers to, which a page cannot read. */
  readonly otherFiles: readonly string[];
}

/** Deep enough that a reference which climbs keeps its `../`. */
const FOLDER = "/_".repeat(16);
/** With no ending, either syntax will do. */
const PATH = `${FOLDER}/(document)`;

/**
 * A missing file would be an error in the `$ref`. Of a file that does not parse the engine assumes
 * nothing, so every other file is given as one.
 */
function hostOf(text: string): Host {
  return { ...memoryHost(), kindOf: () => "file", read: (path) => (path === PATH ? text : "\0") };
}

export function check(text: string, kind: DocumentKind | undefined): Outcome {
  const files = new FileSet(hostOf(text));
  const job = { path: PATH, isNamed: true };
  const { status, files: checked } = runJob(job, { kind }, files);
  if (typeof status === "object") throw new Refusal(status.failure);
  const own = checked.find(({ path }) => path === PATH);
  if (!own) return { kind: undefined, reports: [], listed: [], otherFiles: [] };

  const listing = runJob(job, { kind, lists: true }, files).files.find(({ path }) => path === PATH);
  const kinds = files.source(PATH).documents.map(({ value }) => kind ?? detectKind(value));
  return {
    kind: kinds.find(Boolean),
    reports: own.reports.toSorted((a, b) => a.start - b.start),
    listed: listing?.listed.toSorted((a, b) => a.start - b.start) ?? [],
    otherFiles: checked.filter((file) => file !== own).map(({ path }) => relative(FOLDER, path)),
  };
}

/** Refuses a fix that would do more than it says, as the command does. */
export function vetFix(text: string, fix: Fix): void {
  applyFixes(PATH, text, [fix]);
}
