import { completionAt, type Source } from "@uri-template-lint/engine/bundled";
import { type CompletionItem, CompletionItemKind, type Position } from "vscode-languageserver";
import type { OpenDocument } from "../document.ts";
import type { Project } from "../project.ts";

/** What a name can follow: a brace, an operator or a comma. */
export const TRIGGERS = [..."{+#./;?&,"];

export function completionsFor(
  position: Position,
  source: Source,
  document: OpenDocument,
  project: Project,
): CompletionItem[] {
  const completion = completionAt(source, document.offsetAt(position), project.templatesWith);
  if (!completion) return [];
  const range = document.rangeOf(completion);
  // Those that the template still lacks come first, in the order of their declarations.
  return completion.names
    .toSorted((a, b) => Number(a.isUsed) - Number(b.isUsed))
    .map(({ name, text, isUsed }, index) => ({
      label: name,
      kind: CompletionItemKind.Variable,
      detail: isUsed ? "already in this template" : `declared for this ${completion.kind}`,
      sortText: String(index).padStart(5, "0"),
      textEdit: { range, newText: text },
    }));
}
