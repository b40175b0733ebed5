// Writes a report to a file, but never over one of the user's own.
import { closeSync, fstatSync, mkdirSync, openSync, type Stats, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { detectKind } from "@uri-template-lint/documents";
import { isMembers, member } from "@uri-template-lint/documents/internal";
import { isDataFile, looksLikeDescription, Refusal, Source } from "@uri-template-lint/engine";
import { reasonOf } from "../outcome.ts";
import { inChunks } from "../report/terminal.ts";
import { statOf } from "./host.ts";
import { readBytes } from "./read.ts";

/** How the reports in text begin. YAML would read some of them as maps. */
const TEXT_REPORT =
  /^(?:(?:error|warning)\[|(?:Checked|Listed) [\d,]+ template|::(?:error|warning)|<\?xml.*\n<testsuites |.+:\d+:\d+: (?:error|warning): |.*[a-z>]\d*:\d+:\d+ {2,}\w)/;

function isReport(value: unknown): boolean {
  if (!Array.isArray(value)) return Array.isArray(member(value, "runs"));
  return value.every(
    (item) => (member(item, "endColumn") ?? member(item, "check_name")) !== undefined,
  );
}

function holdsData(value: unknown): boolean {
  return (
    (isMembers(value) || Array.isArray(value)) && Object.keys(value).length > 0 && !isReport(value)
  );
}

/** `--output *.yaml` makes the first file the output, and so no input. */
function isUsersOwn(path: string, realPath: string): boolean {
  const source = new Source(path, readBytes(path));
  const values = source.documents.map(({ value }) => value);
  if (values.some((value) => detectKind(value) !== undefined)) return true;
  if (TEXT_REPORT.test(source.text)) return false;
  if (realPath.endsWith("/.gitignore")) return true;
  if (source.fault) return looksLikeDescription(source.text);
  return (isDataFile(path) || isDataFile(realPath)) && values.some(holdsData);
}

export interface Output {
  /** As the user wrote it. */
  readonly name: string;
  readonly path: string;
  readonly realPath: string;
}

/** `kept` holds paths, and the descriptors of open files. Hard links count as one file. */
export function guardOutput(output: Output, kept: Iterable<string | number>): void {
  const target = statOf(output.path);
  if (!target?.isFile()) return;
  const isTarget = (other: Stats | undefined): boolean =>
    other?.ino === target.ino && other.dev === target.dev;
  let reason: string | undefined;
  try {
    if (
      [...kept].some((file) => isTarget(typeof file === "number" ? fstatSync(file) : statOf(file)))
    ) {
      reason = "that would overwrite a file that this run reads";
    } else if (isUsersOwn(output.path, output.realPath)) {
      reason = "that would overwrite a file that is no report";
    }
  } catch (error) {
    reason = reasonOf(error);
  }
  if (reason) throw new Refusal(`Cannot write the report to ${output.name}: ${reason}.`);
}

export function writeReport({ name, path }: Output, pieces: Iterable<string>): void {
  let descriptor: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    descriptor = openSync(path, "w");
    for (const chunk of inChunks(pieces)) writeFileSync(descriptor, chunk);
  } catch (error) {
    throw new Refusal(`Cannot write the report to ${name}: ${reasonOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
