import { advise, type Diagnostic, parse, type Template } from "@uri-template-lint/validator";
import { validate } from "@uri-template-lint/validator";
import type { TemplateState } from "../link/fragment.ts";
import { button, byId, count, element, fill, visible } from "../ui/dom.ts";
import { applyEdit, isTouchScreen, markFindings, replaceText, reveal } from "../ui/editor.ts";
import { type Finding, showFindings, showVerdict, tally } from "../ui/findings.ts";
import { createTemplateEditor } from "./editor.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { renderExpansion, showFields, variableColours } from "./expansion.ts";
import { matchUrl } from "./matching.ts";
import { type Coloured, LEVELS, showParts, soundExpressions } from "./parts.ts";
import { typeOf } from "./values.ts";

export class TemplatePanel {
  readonly #editor = createTemplateEditor(byId("template-editor"), () => this.#check());
  readonly #url = byId("url", HTMLInputElement);
  readonly #onChange: () => void;
  /** Keeps the values of variables that are gone, which return as one types. */
  #texts = new Map<string, string>();
  #template: Template | undefined;
  #expressions: readonly Coloured[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    for (const [name, example] of Object.entries(EXAMPLES)) {
      byId("template-examples").append(button({}, name, () => (this.state = example)));
    }
    this.#url.addEventListener("input", () => {
      this.#showMatch();
      onChange();
    });
    byId("use-matched").addEventListener("click", () => {
      this.#texts = new Map(matchUrl(this.#template, this.#url.value).texts);
      this.#check();
    });
    this.state = FIRST_EXAMPLE;
  }

  get state(): TemplateState {
    const template = this.#editor.state.doc.toString();
    // A variable in a faulty expression has no field, but gets its value back with the fix.
    const isInUse = (name: string): boolean =>
      this.#template ? this.#template.variables.includes(name) : template.includes(name);
    const values = new Map([...this.#texts].filter(([name]) => isInUse(name)));
    return { template, values, url: this.#url.value };
  }

  set state({ template, values, url }: TemplateState) {
    this.#texts = new Map(values);
    this.#url.value = url;
    if (template === this.#editor.state.doc.toString()) this.#check();
    else replaceText(this.#editor, template);
  }

  focus(): void {
    if (!isTouchScreen()) this.#editor.focus();
  }

  #check(): void {
    const text = this.#editor.state.doc.toString();
    const errors = validate(text);
    this.#template = errors.length === 0 ? parse(text) : undefined;
    this.#expressions = soundExpressions(text);
    this.#showFindings([
      ...errors.map((diagnostic) => this.#toFinding(text, diagnostic, "error")),
      ...advise(text).map((diagnostic) => this.#toFinding(text, diagnostic, "warn")),
    ]);
    showParts(byId("parts"), text, this.#template?.parts ?? [], this.#expressions);
    showFields(byId("values"), variableColours(this.#expressions), this.#texts, (name, value) => {
      this.#texts.set(name, value);
      this.#showExpansion();
      this.#onChange();
    });
    this.#showExpansion();
    this.#showMatch();
    this.#onChange();
  }

  #toFinding(string: string, diagnostic: Diagnostic, severity: Finding["severity"]): Finding {
    const { code, start, suggestion } = diagnostic;
    return {
      ...diagnostic,
      severity,
      name: code,
      place: `column ${start + 1}`,
      fix: suggestion && { string, suggestion, apply: () => applyEdit(this.#editor, suggestion) },
    };
  }

  #showFindings(findings: readonly Finding[]): void {
    markFindings(this.#editor, findings);
    showFindings(byId("template-findings"), findings, (span) => reveal(this.#editor, span));
    const [tone, numbers] = tally(findings) ?? ["good", ""];
    const verdict = byId("template-verdict");
    byId("level").textContent = this.#template ? LEVELS[this.#template.level] : "";
    if (!this.#template) return showVerdict(verdict, tone, numbers);
    const { level, variables } = this.#template;
    const detail = `Level ${level} · ${count(variables.length, "variable")}`;
    showVerdict(verdict, tone, numbers ? `Valid, ${numbers}` : "Valid", detail);
  }

  #showExpansion(): void {
    fill(byId("expansion"), renderExpansion(this.#template, this.#expressions, this.#texts));
  }

  #showMatch(): void {
    const { tone, verdict, texts } = matchUrl(this.#template, this.#url.value);
    const rows = Array.from(texts ? variableColours(this.#expressions) : [], ([name, colour]) => {
      const text = texts?.get(name) ?? "";
      const type = element("span", { class: "type" }, typeOf(text));
      const value = element("dd", { class: "value" }, element("code", {}, visible(text)), type);
      return element("div", {}, element("dt", { class: colour }, name), value);
    });
    byId("match-verdict").textContent = verdict;
    byId("match-verdict").className = `hint ${tone}`;
    fill(byId("matched"), rows);
    byId("use-matched").hidden = rows.length === 0;
  }
}
