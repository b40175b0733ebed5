import { listTemplates, type TemplateEntry } from "@uri-template-lint/documents";
import type { FileSet } from "../files/file-set.ts";
import { Reach } from "../files/loader.ts";

/** The templates of a root and of the files that it reaches. */
export function entriesOf(path: string, files: FileSet): TemplateEntry[] {
  const source = files.source(path);
  const { load } = new Reach(files, { path, source });
  return source.documents.flatMap(({ value }) => listTemplates(value, { file: source.path, load }));
}
