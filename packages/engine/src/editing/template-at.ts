import type { TemplateEntry } from "@uri-template-lint/documents";
import type { Span } from "@uri-template-lint/validator";
import type { Source } from "../files/source.ts";
import { locate } from "../syntax/locate.ts";

/** The templates of a file's roots, in every file that they reach. */
export type TemplatesIn = (source: Source) => readonly TemplateEntry[];

export interface TemplateAt extends Span {
  readonly entry: TemplateEntry;
}

/** The template whose key or string, quotes included, is written at an offset. */
export function templateAt(
  { documents, path }: Source,
  offset: number,
  entries: readonly TemplateEntry[],
): TemplateAt | undefined {
  for (const document of documents) {
    for (const entry of entries.filter(({ file }) => file === path)) {
      const { token, string } = locate(document, entry.path, entry.target);
      const isHere = token.start <= offset && offset < token.end;
      if (isHere && (string === entry.text || entry.method)) {
        return { start: token.start, end: token.end, entry };
      }
    }
  }
  return undefined;
}
