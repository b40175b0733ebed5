// What `--list` prints.
import type { CheckedFile, Listed } from "@uri-template-lint/engine";
import { count } from "../outcome.ts";
import type { Summary } from "./summary.ts";
import { printable, toJsonArray } from "./terminal.ts";

/** Headers, cookies and bodies are never part of a URL, so the table does not say so each time. */
const IN_URL = [undefined, "path", "query", "querystring"];

export function listAsJson(files: readonly CheckedFile[], { nameOf }: Summary): Iterable<string> {
  const rows = files.flatMap(({ path, listed }) => listed.map((item) => ({ path, item })));
  return toJsonArray(rows, ({ path, item: { entry, line, column, endLine, endColumn } }) => {
    const { pointer, kind, text, method, operationId, template, variables, unexpressed } = entry;
    const place = { file: nameOf(path), line, column, endLine, endColumn, pointer };
    return { ...place, kind, text, method, operationId, template, variables, unexpressed };
  });
}

function describe({ entry: { method, template, text, unexpressed = [] } }: Listed): string {
  if (method === undefined) return text;
  const lacking = unexpressed
    .filter((parameter) => IN_URL.includes(parameter.in))
    .map(({ name }) => name);
  return `${method} ${template ?? text}${lacking.length > 0 ? `  (without ${lacking.join(", ")})` : ""}`;
}

export function* listAsTable(files: readonly CheckedFile[], summary: Summary): Generator<string> {
  let operations = 0;
  let total = 0;
  for (const { path, listed } of files) {
    const places = listed.map(({ line, column }) => `${summary.nameOf(path)}:${line}:${column}`);
    const width = places.reduce((most, { length }) => Math.max(most, length), 0);
    const kindWidth = listed.reduce((most, { entry }) => Math.max(most, entry.kind.length), 0);
    for (const [index, item] of listed.entries()) {
      total++;
      if (item.entry.method !== undefined) operations++;
      yield `${printable(`${places[index]?.padEnd(width)}  ${item.entry.kind.padEnd(kindWidth)}  ${describe(item)}`)}\n`;
    }
  }
  if (summary.files.length === 0 && summary.failures.length > 0) return;
  const also = operations > 0 ? ` and ${count(operations, "operation")}` : "";
  yield `${total > 0 ? "\n" : ""}Listed ${count(total - operations, "template")}${also} in ${count(summary.files.length, "file")}.\n`;
}
