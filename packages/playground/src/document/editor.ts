import { jsonLanguage } from "@codemirror/lang-json";
import { yamlLanguage } from "@codemirror/lang-yaml";
import { HighlightStyle, type Language, syntaxHighlighting } from "@codemirror/language";
import { lintGutter } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Text } from "@codemirror/state";
import { type EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { createEditor } from "../ui/editor.ts";

const highlights = HighlightStyle.define([
  { tag: tags.propertyName, class: "token-key" },
  { tag: tags.string, class: "token-string" },
  { tag: [tags.number, tags.bool, tags.null, tags.labelName], class: "token-atom" },
  { tag: tags.comment, class: "muted" },
]);

const language = new Compartment();

/** For the colours only. The engine decides for itself. */
function languageOf(text: Text): Language {
  return /^\s*[[{]/.test(text.sliceString(0, 200)) ? jsonLanguage : yamlLanguage;
}

const followLanguage = EditorState.transactionExtender.of(({ startState, newDoc }) => {
  const wanted = languageOf(newDoc);
  return wanted === language.get(startState) ? null : { effects: language.reconfigure(wanted) };
});

export function createDocumentEditor(parent: HTMLElement, onChange: () => void): EditorView {
  const extensions = [
    language.of(yamlLanguage),
    followLanguage,
    syntaxHighlighting(highlights),
    lineNumbers(),
    lintGutter(),
    // The browser's own search sees only the lines that are drawn.
    keymap.of(searchKeymap),
    placeholder("Paste JSON or YAML here, or drop a file."),
  ];
  return createEditor(parent, "Document", extensions, onChange);
}
