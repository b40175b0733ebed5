import type { TemplateEntry } from "@uri-template-lint/documents";
import type { Source } from "@uri-template-lint/engine/bundled";
import { type Hover, MarkupKind, type Position } from "vscode-languageserver";
import type { OpenDocument } from "../document.ts";
import type { Project } from "../project.ts";
import { explain, type Explanation } from "./explain.ts";

const MAX_VARIABLES = 20;
const MAX_LENGTH = 500;

interface Style {
  readonly kind: MarkupKind;
  readonly strong: (text: string) => string;
  readonly code: (text: string) => string;
}

function oneLine(text: string): string {
  const cut = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  return cut.replace(/\p{Cc}/gu, " ");
}

const PLAIN: Style = { kind: MarkupKind.PlainText, strong: oneLine, code: oneLine };

/** Nothing that a document says can become a link, an image or emphasis. */
const MARKDOWN: Style = {
  kind: MarkupKind.Markdown,
  strong: (text) => `**${oneLine(text).replace(/[^\w ,]|_/g, "\\$&")}**`,
  code(given) {
    const text = oneLine(given) || " ";
    const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
    const [fence, margin] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
    return fence + margin + text + margin + fence;
  },
};

function render(
  { title, template, variables, example }: Explanation,
  { strong, code }: Style,
): string {
  const heading = strong(title) + (template === undefined ? "" : ` ${code(template)}`);
  if (variables.length === 0) return `${heading}\n\nIt has no variables.`;
  const items = variables.slice(0, MAX_VARIABLES).map(({ name, value, notes }) => {
    const remark = notes.length > 0 ? `: ${notes.join(", ")}` : "";
    const shown = value === undefined ? "" : ` = ${code(JSON.stringify(value))}`;
    return `- ${code(name)}${shown}${remark}`;
  });
  if (variables.length > items.length) items.push(`- and ${variables.length - items.length} more`);
  return `${heading}\n\n${items.join("\n")}\n\nExample: ${code(example)}`;
}

/** A path is best explained by its operations, which know each parameter's style and the query. */
function subjectsOf(entry: TemplateEntry, all: readonly TemplateEntry[]): TemplateEntry[] {
  const operations =
    entry.kind === "path" ? all.filter(({ method, text }) => method && text === entry.text) : [];
  return operations.length > 0 ? operations : [entry];
}

/** Methods that share a template are shown once. */
function merge(explanations: readonly Explanation[]): Explanation[] {
  const titles = new Map<string, [Explanation, Set<string>]>();
  for (const explanation of explanations) {
    const key = JSON.stringify({ ...explanation, title: undefined });
    titles.set(key, [
      explanation,
      (titles.get(key)?.[1] ?? new Set<string>()).add(explanation.title),
    ]);
  }
  return [...titles.values()].map(([one, names]) => ({ ...one, title: [...names].join(", ") }));
}

export function hoverFor(
  position: Position,
  source: Source,
  document: OpenDocument,
  project: Project,
  hasMarkdown: boolean,
): Hover | null {
  const listed = project.templatesWith(source);
  const offset = document.offsetAt(position);
  const found = listed.find(
    ({ entry, start, end }) => entry.file === source.path && start <= offset && offset < end,
  );
  if (!found) return null;
  const entries = listed.map(({ entry }) => entry);
  const style = hasMarkdown ? MARKDOWN : PLAIN;
  const explanations = merge(
    subjectsOf(found.entry, entries).flatMap((entry) => explain(entry) ?? []),
  );
  if (explanations.every(({ variables }) => variables.length === 0)) return null;
  const value = explanations.map((explanation) => render(explanation, style)).join("\n\n---\n\n");
  return { contents: { kind: style.kind, value }, range: document.rangeOf(found) };
}
