import type { Key } from "@uri-template-lint/documents/internal";
import {
  areSound,
  chooseFixes,
  type Fix,
  markerFor,
  PARSE_ERROR,
  type Report,
  type Source,
} from "@uri-template-lint/engine/bundled";
import type { Span } from "@uri-template-lint/validator";
import { quote } from "@uri-template-lint/validator/internal";
import { type CodeAction, CodeActionKind, type CodeActionParams } from "vscode-languageserver";
import type { OpenDocument } from "../document.ts";
import type { Project } from "../project.ts";
import { toDiagnostic } from "./diagnostics.ts";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.uriTemplate`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** Each edit is tried on a copy of the file, so a wide selection gets them for its first findings. */
const MAX_FINDINGS = 5;

type Edit = Span & { readonly text: string };

function toAction(
  title: string,
  kind: string,
  edits: readonly Edit[],
  document: OpenDocument,
): CodeAction {
  const changes = edits.map((edit) => ({ range: document.rangeOf(edit), newText: edit.text }));
  return { title, kind, edit: { changes: { [document.uri]: changes } } };
}

function titleOf({ string, suggestion: { start, end, text, safe } }: Fix): string {
  const [old, fresh] = [quote(string.slice(start, end)), quote(text)];
  const change = text === "" ? `Remove ${old}` : `Replace ${old} with ${fresh}`;
  return (start === end ? `Insert ${fresh}` : change) + (safe ? "" : " (may change the meaning)");
}

function nameOf(path: readonly Key[]): string {
  if (path.length === 0) return "the whole document";
  const steps = path.slice(
    Math.max(
      0,
      path.findLastIndex((step) => typeof step === "string"),
    ),
  );
  return quote(steps.map((step) => (typeof step === "string" ? step : `[${step}]`)).join(""));
}

function quickFixes(
  report: Report,
  source: Source,
  document: OpenDocument,
  project: Project,
): CodeAction[] {
  const actions: CodeAction[] = [];
  const offer = (title: string, edit: Edit, isPreferred: boolean): void => {
    const action = toAction(title, CodeActionKind.QuickFix, [edit], document);
    actions.push({ ...action, isPreferred, diagnostics: [toDiagnostic(report)] });
  };
  const { fix, rule } = report;
  if (fix && areSound(source, [fix])) offer(titleOf(fix), fix, fix.suggestion.safe);
  const marker = rule === PARSE_ERROR ? undefined : markerFor(source, report, project.reportsWith);
  if (marker) offer(`Ignore ${rule} in ${nameOf(marker.path)}`, marker.edit, false);
  return actions;
}

/** Editors ask at every move of the cursor. Any edit gives a file new reports. */
const offered = new WeakMap<Report, CodeAction[]>();

export function actionsFor(
  { range, context: { only } }: CodeActionParams,
  source: Source,
  document: OpenDocument,
  project: Project,
): CodeAction[] {
  const isAsked = (kind: string): boolean =>
    only?.some((one) => `${kind}.`.startsWith(`${one}.`)) ?? false;
  const reports = project.results().get(source.path)?.reports ?? [];
  const actions: CodeAction[] = [];

  if (!only || isAsked(CodeActionKind.QuickFix)) {
    const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    const touched = reports.filter((report) => report.start <= end && start <= report.end);
    // Neovim sends only the cursor, and its users expect the fixes of the whole line.
    const near =
      touched.length > 0 ? touched : reports.filter(({ line }) => line - 1 === range.start.line);
    for (const report of near.slice(0, MAX_FINDINGS)) {
      const own = offered.get(report) ?? quickFixes(report, source, document, project);
      offered.set(report, own);
      actions.push(...own.filter((action) => !actions.some((other) => isSame(action, other))));
    }
  }
  const fixes = isAsked(FIX_ALL) ? chooseFixes(reports, false).map(({ fix }) => fix) : [];
  if (fixes.length > 0 && areSound(source, fixes)) {
    actions.push(toAction("Make every safe fix of a URI template", FIX_ALL, fixes, document));
  }
  return actions;
}

function isSame(one: CodeAction, other: CodeAction): boolean {
  return JSON.stringify(one.edit) === JSON.stringify(other.edit);
}
