import { accessSync, constants } from "node:fs";
import { member } from "@uri-template-lint/documents/internal";
import { displayName } from "../input/discover.ts";
import { type Edit, splice } from "../input/encoding.ts";
import { readBytes } from "../input/read.ts";
import { type Source, toSource } from "../input/source.ts";
import { library } from "../lazy.ts";
import { reasonOf } from "../outcome.ts";
import type { Fix, Report } from "./types.ts";

/** Whether one string becomes the other by leaving out or making each of its suggested edits. */
function isEdited(before: string, after: string, edits: readonly Edit[]): boolean {
  let offsets = [0];
  let done = 0;
  for (const { start, end, text } of edits) {
    const choices = [before.slice(done, end), before.slice(done, start) + text];
    const reached = offsets.flatMap((offset) =>
      choices
        .filter((piece) => after.startsWith(piece, offset))
        .map(({ length }) => offset + length),
    );
    offsets = [...new Set(reached)];
    done = end;
  }
  return offsets.some((offset) => after.slice(offset) === before.slice(done));
}

/** Whether two parsed files differ only by the fixes. A key that now repeats another changes the shape. */
function differsOnlyBy(fixes: readonly Fix[], before: unknown, after: unknown): boolean {
  const edits = new Map<unknown, Map<number, Edit>>();
  for (const { string, suggestion } of fixes) {
    edits.set(
      string,
      (edits.get(string) ?? new Map<number, Edit>()).set(suggestion.start, suggestion),
    );
  }
  const seen = new Set<object>();
  const pending = [[before, after]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [old, fresh] = pair;
    if (typeof old !== "object" || old === null) {
      if (Object.is(old, fresh)) continue;
      const own = [...(edits.get(old)?.values() ?? [])].sort((a, b) => a.start - b.start);
      if (typeof old !== "string" || typeof fresh !== "string") return false;
      if (!isEdited(old, fresh, own)) return false;
    } else if (seen.size < seen.add(old).size) {
      const [keys, freshKeys] = [Object.keys(old), Object.keys(Object(fresh) as object)];
      if (keys.length !== freshKeys.length) return false;
      for (const [index, key] of keys.entries()) {
        const freshKey = freshKeys[index] ?? "";
        pending.push([key, freshKey], [member(old, key), member(fresh, freshKey)]);
      }
    }
  }
  return true;
}

/** Gives the reason when it leaves the file alone. */
function fixFile(path: string, fixes: readonly Fix[]): string | undefined {
  const valuesOf = ({ documents }: Source): unknown[] => documents.map(({ value }) => value);
  try {
    accessSync(path, constants.W_OK);
    const bytes = readBytes(path);
    const source = toSource(path, bytes);
    const fixed = splice(bytes, source.text, fixes);
    if (!differsOnlyBy(fixes, valuesOf(source), valuesOf(toSource(path, fixed)))) {
      return "the result would have a duplicate key or would not parse";
    }
    library("write-file-atomic").sync(path, fixed);
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

/** Applies the fixes of sorted reports. `refused` gains each file that is left alone, with the reason. */
export function applyFixes(reports: readonly Report[], refused: Map<string, string>): number {
  const byPath = new Map<string, Fix[]>();
  for (const { path, fix } of reports) {
    if (!fix || refused.has(path)) continue;
    const fixes = byPath.get(path) ?? [];
    byPath.set(path, fixes);
    if (fix.start >= (fixes.at(-1)?.end ?? 0)) fixes.push(fix);
  }
  let applied = 0;
  for (const [path, fixes] of byPath) {
    const reason = fixFile(path, fixes);
    if (reason) refused.set(path, `Left ${displayName(path)} unchanged: ${reason}.`);
    else applied += fixes.length;
  }
  return applied;
}
