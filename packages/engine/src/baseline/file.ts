// The baseline as it is stored.
import { isMembers } from "@uri-template-lint/documents/internal";
import { findUpwards } from "../config/load.ts";
import { relative, resolve } from "../files/paths.ts";
import type { Source } from "../files/source.ts";
import type { Workspace } from "../project/workspace.ts";
import { messageOf, Refusal } from "../refusal.ts";
import { type Baseline, BASELINE_NAME, type Entry, keyOf } from "./baseline.ts";

const VERSION = 1;

function isEntry(value: unknown): value is Entry {
  return (
    isMembers(value) &&
    [value.file, value.rule, value.pointer, value.code ?? ""].every(
      (part) => typeof part === "string",
    )
  );
}

function readBaseline(path: string, { text, fault, documents, lines }: Source): Baseline {
  const damaged = (cause: string): Refusal =>
    new Refusal(`it is damaged: ${cause}. Mend it, or delete it and run --update-baseline`);
  if (/^<{7} /m.test(text)) {
    throw new Refusal(
      "it has the marks of a merge conflict. Keep the entries of both sides, with commas between them; a stale one does no harm",
    );
  }
  if (fault) throw damaged(`it does not parse at line ${lines.range(fault.span).line}`);
  const value = documents[0]?.value;
  const { version, findings, ...rest } = isMembers(value)
    ? value
    : { version: undefined, findings: undefined };
  if (typeof version === "number" && version > VERSION) {
    throw new Refusal(`it has version ${version}, which needs a newer uri-template-lint`);
  }
  if (version !== VERSION) throw damaged(`its "version" is not ${VERSION}`);
  if (!Array.isArray(findings)) throw damaged(`its "findings" is not a list`);
  if (!findings.every(isEntry)) {
    throw damaged(
      `entry ${findings.findIndex((entry) => !isEntry(entry)) + 1} lacks its file, rule or pointer`,
    );
  }
  return { path, entries: new Map(findings.map((entry) => [keyOf(entry), entry])), rest };
}

/** `choice` is the file that the user named, or false for none. */
export function loadBaseline(workspace: Workspace, choice?: string | false): Baseline | undefined {
  const { files, folder } = workspace;
  const path =
    typeof choice === "string"
      ? resolve(folder, choice)
      : (choice ?? findUpwards([BASELINE_NAME], workspace));
  if (!path) return undefined;
  try {
    return readBaseline(path, files.source(path));
  } catch (error) {
    throw new Refusal(`Cannot use the baseline ${relative(folder, path)}: ${messageOf(error)}.`);
  }
}

/** Sorted, with one entry a line, so that git can merge two branches' changes. */
export function writeBaseline({ entries, rest }: Baseline): string {
  const toMembers = (object: object): string[] =>
    Object.entries(object).flatMap(([key, value]) =>
      value === undefined ? [] : `${JSON.stringify(key)}: ${JSON.stringify(value)}`,
    );
  const lines = [...entries]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, entry]) => `\n    { ${toMembers(entry).join(", ")} }`);
  const findings = lines.length > 0 ? `[${lines.join(",")}\n  ]` : "[]";
  return `{\n  ${[...toMembers({ version: VERSION, ...rest }), `"findings": ${findings}`].join(",\n  ")}\n}\n`;
}
