import type { Text } from "@codemirror/state";
import type { Fix, Report } from "@uri-template-lint/engine";
import type { Span } from "@uri-template-lint/validator";
import type { DocumentState } from "../link/fragment.ts";
import { button, byId, element, fill } from "../ui/dom.ts";
import { applyEdit, markFindings, replaceText, reveal } from "../ui/editor.ts";
import { type Finding, showFindings, showVerdict } from "../ui/findings.ts";
import { notify } from "../ui/notice.ts";
import type { Outcome } from "./check.ts";
import { createDocumentEditor } from "./editor.ts";
import { EXAMPLES } from "./examples.ts";
import { onFileOpened } from "./files.ts";
import { type ListingActions, showListing } from "./listing.ts";
import { type Verdict, verdictOn } from "./verdict.ts";
import { WorkerClient } from "./worker-client.ts";

export interface DocumentEvents {
  readonly onChange: () => void;
  readonly onFile: () => void;
  readonly tryTemplate: ListingActions["tryTemplate"];
}

const TYPING_DELAY = 200;

export class DocumentPanel {
  readonly #editor = createDocumentEditor(byId("document-editor"), () => this.#checkSoon());
  readonly #kind = byId("kind", HTMLSelectElement);
  /** Busy from a change of the text until its findings are shown. */
  readonly #results = byId("results");
  readonly #worker = new WorkerClient();
  readonly #events: DocumentEvents;
  #timer: number | undefined;

  constructor(events: DocumentEvents) {
    this.#events = events;
    const options = EXAMPLES.map(({ kind, title }) => element("option", { value: kind }, title));
    fill(this.#kind, [element("option", { value: "" }, "Detect"), ...options]);
    this.#kind.addEventListener("change", () => this.#checkSoon(0));
    const open = (document: string): void => void (this.state = { document, kind: "" });
    for (const { title, text } of EXAMPLES) {
      byId("document-examples").append(button({}, title, () => open(text)));
    }
    byId("clear").addEventListener("click", () => {
      open("");
      this.#editor.focus();
    });
    onFileOpened((text) => {
      events.onFile();
      open(text);
    });
    open(EXAMPLES[0]?.text ?? "");
  }

  get state(): DocumentState {
    return { document: this.#editor.state.doc.toString(), kind: this.#kind.value };
  }

  set state({ document, kind }: DocumentState) {
    this.#kind.value = EXAMPLES.some((example) => example.kind === kind) ? kind : "";
    markFindings(this.#editor, []);
    replaceText(this.#editor, document);
    this.#checkSoon(0);
  }

  #checkSoon(delay = TYPING_DELAY): void {
    this.#results.setAttribute("aria-busy", "true");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), delay);
    this.#events.onChange();
  }

  #check(): void {
    const [timer, { doc }] = [this.#timer, this.#editor.state];
    const text = doc.toString();
    if (!/\S/.test(text)) return this.#show({ tone: "neutral", words: "Nothing to check yet" });
    const kind = EXAMPLES.find((example) => example.kind === this.#kind.value)?.kind;
    this.#worker.ask({ name: "check", args: [text, kind] }, (reply) => {
      if (timer !== this.#timer) return;
      if ("failure" in reply) {
        const note = `The check stopped: ${reply.failure}.`;
        return this.#show({ tone: "error", words: "Not checked", note });
      }
      const findings = reply.result.reports.map((report) => this.#toFinding(report, doc));
      this.#show(verdictOn(reply.result, findings), findings, reply.result.listed);
    });
  }

  #toFinding(report: Report, doc: Text): Finding {
    const { rule, line, fix } = report;
    const action = fix && { ...fix, apply: () => this.#applyFix(fix, doc) };
    return { ...report, name: rule, place: `line ${line}`, fix: action };
  }

  /** A fix holds offsets, so it is good only for the text that was checked. */
  #applyFix(fix: Fix, doc: Text): void {
    if (this.#results.hasAttribute("aria-busy") || doc !== this.#editor.state.doc) return;
    this.#results.setAttribute("aria-busy", "true");
    this.#worker.ask({ name: "vetFix", args: [doc.toString(), fix] }, (reply) => {
      if (doc !== this.#editor.state.doc) return;
      if ("failure" in reply) notify(`Left unchanged: ${reply.failure}.`);
      else applyEdit(this.#editor, fix);
      this.#checkSoon(0);
    });
  }

  #show(verdict: Verdict, findings: Finding[] = [], listed: Outcome["listed"] = []): void {
    const revealSpan = (span: Span): void => reveal(this.#editor, span);
    markFindings(this.#editor, findings);
    showVerdict(byId("document-verdict"), verdict.tone, verdict.words, verdict.detail);
    byId("document-note").textContent = verdict.note ?? "";
    showFindings(byId("document-findings"), findings, revealSpan);
    showListing(listed, { reveal: revealSpan, tryTemplate: this.#events.tryTemplate });
    this.#results.removeAttribute("aria-busy");
  }
}
