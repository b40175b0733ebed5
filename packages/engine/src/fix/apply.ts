// Makes the fixes of one file, and checks that nothing else has changed.
import { member } from "@uri-template-lint/documents/internal";
import type { Fix, Report } from "../check/types.ts";
import { type Edit, splice } from "../files/encoding.ts";
import type { Content } from "../files/host.ts";
import { Source } from "../files/source.ts";
import { Refusal } from "../refusal.ts";

export type Fixable = Report & { readonly fix: Fix };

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

/** The reports of one file whose fixes can be made together. The others wait for the next pass. */
export function chooseFixes(reports: readonly Report[], allowsUnsafe: boolean): Fixable[] {
  const chosen: Fixable[] = [];
  const fixable = reports.filter((report): report is Fixable => report.fix !== undefined);
  for (const report of fixable.sort((a, b) => a.fix.start - b.fix.start)) {
    const { start, suggestion } = report.fix;
    const previous = chosen.at(-1)?.fix;
    // Two guesses that touch may well be two answers to one fault.
    const gap = suggestion.safe && previous?.suggestion.safe ? 0 : 1;
    if ((suggestion.safe || allowsUnsafe) && start >= (previous?.end ?? -1) + gap)
      chosen.push(report);
  }
  return chosen;
}

/** The bytes of the mended file. Refuses if the fixes would do more than they say. */
export function applyFixes(path: string, content: Content, fixes: readonly Fix[]): Uint8Array {
  const valuesOf = (given: Content): unknown[] =>
    new Source(path, given).documents.map(({ value }) => value);
  const fixed = splice(content, fixes);
  if (differsOnlyBy(fixes, valuesOf(content), valuesOf(fixed))) return fixed;
  throw new Refusal("the result would have a duplicate key or would not parse");
}
