import { EditorState } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder } from "@codemirror/view";
import { createEditor } from "../ui/editor.ts";
import { soundExpressions } from "./parts.ts";

const colours = EditorView.outerDecorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    soundExpressions(doc.toString()).map(({ start, end, colour }) =>
      Decoration.mark({ class: `expression ${colour}` }).range(start, end),
    ),
  ),
);

export function createTemplateEditor(parent: HTMLElement, onChange: () => void): EditorView {
  const extensions = [
    colours,
    EditorView.lineWrapping,
    placeholder("Type a template, such as /users/{id}{?page}"),
    keymap.of([{ key: "Enter", run: () => true, shift: () => true }]),
    // A copied line brings its break along. One within the text is a fault, and is shown as one.
    EditorView.clipboardInputFilter.of((text) => text.replace(/^\r?\n|\r?\n$/g, "")),
    EditorState.lineSeparator.of("\n"),
  ];
  return createEditor(parent, "URI Template", extensions, onChange);
}
