import type { Edit } from "../files/encoding.ts";
import { Source } from "../files/source.ts";

/** The file after edits, which are sorted and do not overlap. */
export function edited({ path, text }: Source, edits: readonly Edit[]): Source {
  const pieces = edits.map(
    (edit, index) => text.slice(edits[index - 1]?.end, edit.start) + edit.text,
  );
  return new Source(path, pieces.join("") + text.slice(edits.at(-1)?.end));
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** What a sticky pattern matches at an offset. */
export function textAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}
