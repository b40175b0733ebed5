import type { Span, Suggestion } from "@uri-template-lint/validator";
import { button, count, element, fill, fillList, visible } from "./dom.ts";

/** A diagnostic of a template or a report on a document, as the page shows either. */
export interface Finding extends Span {
  readonly severity: "error" | "warn";
  /** The rule, or the diagnostic's code. */
  readonly name: string;
  readonly place: string;
  readonly message: string;
  readonly help?: string;
  readonly fix?: { readonly string: string; readonly suggestion: Suggestion; apply(): void };
}

export type Tone = Finding["severity"] | "good" | "neutral";

const CONTEXT_LENGTH = 40;

function preview(string: string, { start, end, text }: Suggestion): HTMLElement {
  const [before, after] = [[...string.slice(0, start)], [...string.slice(end)]];
  const context = string.length > 2 * CONTEXT_LENGTH ? CONTEXT_LENGTH : Infinity;
  return element(
    "code",
    {},
    before.length > context && "…",
    visible(before.slice(-context).join("")),
    end > start && element("del", {}, visible(string.slice(start, end))),
    text !== "" && element("ins", {}, text),
    visible(after.slice(0, context).join("")),
    after.length > context && "…",
  );
}

function toRow(finding: Finding, reveal: (span: Span) => void): HTMLElement {
  const { severity, name, place, message, help, fix } = finding;
  const title = fix?.suggestion.safe ? "Keeps the meaning" : "May change the meaning";
  return element(
    "li",
    { class: severity },
    element(
      "div",
      { class: "origin" },
      element("span", { class: "severity" }, severity === "error" ? "Error" : "Warning"),
      element("code", { class: "name" }, name),
      button({ class: "place" }, place, () => reveal(finding)),
    ),
    element("p", { class: "message" }, message),
    help && element("p", { class: "help" }, help),
    fix &&
      element(
        "div",
        { class: "fix" },
        button({ class: "primary", title, "aria-label": `Fix: ${message}` }, "Fix", () =>
          fix.apply(),
        ),
        preview(fix.string, fix.suggestion),
      ),
  );
}

export function showFindings(
  list: HTMLElement,
  findings: readonly Finding[],
  reveal: (span: Span) => void,
): void {
  fillList(list, findings, (finding) => toRow(finding, reveal));
}

/** The worst severity, and the numbers in words. Undefined when there are no findings. */
export function tally(findings: readonly Finding[]): [Tone, string] | undefined {
  if (findings.length === 0) return undefined;
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.length - errors;
  const words = [errors && count(errors, "error"), warnings && count(warnings, "warning")];
  return [errors > 0 ? "error" : "warn", words.filter(Boolean).join(", ")];
}

export function showVerdict(target: HTMLElement, tone: Tone, verdict: string, detail = ""): void {
  // A screen reader says the region again whenever it is filled.
  if (target.textContent === `${verdict} ${detail}`) return;
  fill(target, [
    element("span", { class: `badge ${tone}` }, verdict),
    " ",
    element("span", { class: "muted" }, detail),
  ]);
}
