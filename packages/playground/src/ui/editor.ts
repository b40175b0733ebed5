// What the template's editor and the document's have in common.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import type { Span, Suggestion } from "@uri-template-lint/validator";
import type { Finding } from "./findings.ts";

/** Braces are not closed as one types, which would hide the commonest fault. Tab leaves the editor. */
export function createEditor(
  parent: HTMLElement,
  label: string,
  extensions: Extension,
  onChange: () => void,
): EditorView {
  return new EditorView({
    parent,
    extensions: [
      extensions,
      history(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
}

/** There the focus would bring up a keyboard over what one came to see. */
export function isTouchScreen(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}

export function replaceText(editor: EditorView, text: string): void {
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: text },
    selection: { anchor: 0 },
    annotations: isolateHistory.of("full"),
  });
  editor.scrollDOM.scrollTo(0, 0);
}

export function applyEdit(editor: EditorView, edit: Omit<Suggestion, "safe">): void {
  editor.dispatch({
    changes: { from: edit.start, to: edit.end, insert: edit.text },
    selection: { anchor: edit.start + edit.text.length },
    annotations: isolateHistory.of("full"),
    scrollIntoView: !isTouchScreen(),
  });
  if (!isTouchScreen()) editor.focus();
}

export function reveal(editor: EditorView, { start, end }: Span): void {
  const { length } = editor.state.doc;
  const [anchor, head] = [Math.min(start, length), Math.min(end, length)];
  const effects = EditorView.scrollIntoView(anchor, { xMargin: 100, yMargin: 100 });
  editor.dispatch({ selection: { anchor, head }, effects });
  editor.focus();
}

function toDiagnostic({ start, end, severity, name, message, help, fix }: Finding): Diagnostic {
  return {
    from: start,
    to: end,
    severity: severity === "error" ? "error" : "warning",
    source: name,
    message: help ? `${message}\n${help}` : message,
    actions: fix && [{ name: "Fix", apply: () => fix.apply() }],
  };
}

export function markFindings(editor: EditorView, findings: readonly Finding[]): void {
  editor.dispatch(setDiagnostics(editor.state, findings.map(toDiagnostic)));
}
