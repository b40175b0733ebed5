// The fields for a template's variables, and the URL that they give.
import { expand, type Template, UriTemplateError } from "@uri-template-lint/validator";
import { type Child, element, fill } from "../ui/dom.ts";
import { type Coloured, colourFinder } from "./parts.ts";
import { readValue, typeOf } from "./values.ts";

/** The colour of each variable, which is that of the first expression to use it. */
export function variableColours(expressions: readonly Coloured[]): Map<string, string> {
  const colours = new Map<string, string>();
  for (const { variables, colour } of expressions) {
    for (const { name } of variables) if (!colours.has(name)) colours.set(name, colour);
  }
  return colours;
}

export function showFields(
  parent: HTMLElement,
  colours: ReadonlyMap<string, string>,
  texts: ReadonlyMap<string, string>,
  onInput: (name: string, text: string) => void,
): void {
  const rows = Array.from(colours, ([name, colour], index) => {
    const id = `value-${index}`;
    const input = element("input", {
      id,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      "aria-describedby": "values-hint",
    });
    input.value = texts.get(name) ?? "";
    const type = element("span", { class: "type" }, typeOf(input.value));
    input.addEventListener("input", () => {
      type.textContent = typeOf(input.value);
      onInput(name, input.value);
    });
    const label = element("label", { for: id, class: colour }, name);
    return element("div", {}, label, element("div", { class: "value" }, input, type));
  });
  fill(parent, rows);
}

/** The URL, with each piece in the colour of the expression that gave it. */
export function renderExpansion(
  template: Template | undefined,
  expressions: readonly Coloured[],
  texts: ReadonlyMap<string, string>,
): Child[] {
  const remark = (words: string, tone = "muted"): Child[] => [
    element("span", { class: `remark ${tone}` }, words),
  ];
  if (!template) return remark("A template with errors gives no URL.");
  const values = new Map(Array.from(texts, ([name, text]) => [name, readValue(text)]));
  try {
    if (template.expand(values) === "") return remark("The URL is empty.");
  } catch (error) {
    if (!(error instanceof UriTemplateError)) throw error;
    const sentences = error.diagnostics.flatMap(({ message, help }) =>
      [message, help ?? []].flat(),
    );
    return remark(sentences.join(" "), "error");
  }
  const colourOf = colourFinder(expressions);
  return template.parts.map((part) => {
    const piece = expand(String(template).slice(part.start, part.end), values);
    if (part.type === "literal" || piece === "") return piece;
    return element("span", { class: `expression ${colourOf(part)}` }, piece);
  });
}
