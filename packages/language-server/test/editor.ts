// An editor, as far as the server can tell: the built command in a process, over the protocol.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { folderWith, ROOT } from "../../../test-suite/test/support/hosts.ts";

export const SERVER = join(ROOT, "packages/language-server/bin/uri-template-language-server.js");

/** Stands for the cursor in a test's text. */
export const CURSOR = "‸";

const MARKDOWN = { textDocument: { hover: { contentFormat: ["markdown"] } } };

class Editor {
  /** Every notification of diagnostics, in order. */
  published = [];
  messages = [];
  #documents = new Map();

  constructor(folder, program) {
    this.folder = folder;
    this.process = spawn(process.execPath, [program, "--stdio"], { cwd: ROOT });
    this.connection = createProtocolConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => {
      this.published.push(params);
    });
    for (const method of ["window/showMessage", "window/logMessage"]) {
      this.connection.onNotification(method, ({ message }) => void this.messages.push(message));
    }
    this.process.stderr.on("data", (data) => this.messages.push(String(data)));
    // This fails the requests that a crash leaves open.
    this.process.on("close", () => this.connection.dispose());
    this.connection.listen();
  }

  uri(name) {
    return /^\w+:/.test(name) ? name : pathToFileURL(join(this.folder, name)).href;
  }

  #document(name) {
    const onDisk = () => readFileSync(fileURLToPath(this.uri(name)), "utf8");
    return this.#documents.get(name) ?? TextDocument.create(this.uri(name), "", 0, onDisk());
  }

  text(name) {
    return this.#document(name).getText();
  }

  #notify(method, params) {
    void this.connection.sendNotification(`textDocument/${method}`, params);
  }

  open(name, text = this.text(name)) {
    const uri = this.uri(name);
    this.#documents.set(name, TextDocument.create(uri, "", 1, text));
    this.#notify("didOpen", { textDocument: { uri, languageId: "", version: 1, text } });
  }

  change(name, changes) {
    const document = this.#document(name);
    const textDocument = { uri: document.uri, version: document.version + 1 };
    TextDocument.update(document, changes, textDocument.version);
    this.#notify("didChange", { textDocument, contentChanges: changes });
  }

  #rangeOf(name, part) {
    const document = this.#document(name);
    const start = document.getText().indexOf(part);
    expect(start, part).not.toBe(-1);
    return { start: document.positionAt(start), end: document.positionAt(start + part.length) };
  }

  replace(name, old, text) {
    this.change(name, [{ range: this.#rangeOf(name, old), text }]);
  }

  apply(name, edits) {
    this.change(name, edits.map(({ range, newText }) => ({ range, text: newText })).reverse());
    return this.text(name);
  }

  save(name) {
    this.#notify("didSave", { textDocument: { uri: this.uri(name) } });
  }

  close(name) {
    this.#documents.delete(name);
    this.#notify("didClose", { textDocument: { uri: this.uri(name) } });
  }

  request(method, name, params) {
    const textDocument = { uri: this.uri(name) };
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument, ...params });
  }

  /** The latest that the server has sent by itself. */
  shown(name) {
    return this.published.findLast(({ uri }) => uri === this.uri(name))?.diagnostics ?? [];
  }

  /** The server checks what is due before it answers any request. */
  async diagnostics(name) {
    await this.request("hover", "none:none", { position: { line: 0, character: 0 } });
    return this.shown(name);
  }

  /** Each diagnostic as its rule and the text that it underlines. */
  async marks(name) {
    const diagnostics = await this.diagnostics(name);
    return diagnostics.map(({ code, range }) => `${code} ${this.#document(name).getText(range)}`);
  }

  /** `at` is a range, or a part of the text. */
  actions(name, at, only) {
    const range = typeof at === "string" ? this.#rangeOf(name, at) : at;
    return this.request("codeAction", name, { range, context: { diagnostics: [], only } });
  }

  run(name, action) {
    return this.apply(name, action.edit.changes[this.uri(name)]);
  }

  async hover(name, part) {
    const hover = await this.request("hover", name, { position: this.#rangeOf(name, part).start });
    return hover?.contents.value;
  }

  /** Gives the open file this text, and asks at its cursor. */
  async complete(name, marked) {
    this.change(name, [{ text: marked.replace(CURSOR, "") }]);
    const position = this.#document(name).positionAt(marked.indexOf(CURSOR));
    return (await this.request("completion", name, { position })) ?? [];
  }
}

/** `files` is a folder, or the files to put in a new one. */
export async function startEditor(files = {}, { capabilities = MARKDOWN, program = SERVER } = {}) {
  const editor = new Editor(typeof files === "string" ? files : folderWith(files), program);
  onTestFinished(async () => {
    // The answer shows that all earlier messages have been written.
    if (editor.process.exitCode === null) await editor.connection.sendRequest("shutdown");
    editor.connection.dispose();
    editor.process.kill();
  });
  const params = { processId: null, rootUri: editor.uri(""), capabilities };
  editor.initialized = await editor.connection.sendRequest("initialize", params);
  await editor.connection.sendNotification("initialized", {});
  return editor;
}
