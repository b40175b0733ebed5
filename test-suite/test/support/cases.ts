import { readdirSync, readFileSync } from "node:fs";
import { load } from "js-yaml";

export function readCases(name) {
  return load(readFileSync(new URL(`../../cases/${name}.yaml`, import.meta.url), "utf8"));
}

/** The cases of `<name>.yaml` and of every `<name>-<topic>.yaml`, as one list. */
export function readAllCases(name) {
  return readdirSync(new URL("../../cases", import.meta.url))
    .map((file) => file.replace(/\.yaml$/, ""))
    .filter((stem) => stem === name || stem.startsWith(`${name}-`))
    .flatMap(readCases);
}

/** Takes the marks out of `a«b»c`, and gives the spans that they stood around. */
export function unmark(marked) {
  const spans = [];
  let text = "";
  for (const [index, piece] of marked.split(/[«»]/).entries()) {
    if (index % 2) spans.push([text.length, text.length + piece.length]);
    text += piece;
  }
  return { text, spans };
}

export function applyEdit(text, { start, end, text: replacement }) {
  return text.slice(0, start) + replacement + text.slice(end);
}
