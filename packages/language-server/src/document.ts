// The editor's documents, and the paths that the engine knows them by.
import { fileURLToPath, pathToFileURL } from "node:url";
import { basename, dirname, join } from "@uri-template-lint/engine/bundled";
import type { Span } from "@uri-template-lint/validator";
import type { Range } from "vscode-languageserver";
import {
  TextDocument,
  type TextDocumentContentChangeEvent,
} from "vscode-languageserver-textdocument";
import { attempt, disk, toSlashes } from "./disk.ts";

export function pathOf(uri: string): string | undefined {
  return attempt(() => toSlashes(fileURLToPath(uri)));
}

export function uriOf(path: string): string {
  return pathToFileURL(path).href;
}

/** For a file that is not yet saved, the real path that it will have. */
function realPathOf(path: string): string {
  const folder = dirname(path);
  const isThere = folder === path || disk.kindOf(path) !== undefined;
  return isThere ? disk.realPath(path) : join(realPathOf(folder), basename(path));
}

export class OpenDocument {
  readonly uri: string;
  /** Its real path. One that is no file gets a name in the first folder, where its references start. */
  readonly path: string;
  /** The folder that the editor has open around it, or else its own. */
  readonly folder: string;
  /** The line of the latest edit, from 0. */
  editedLine = 0;
  /** Since it was opened or saved. */
  isEdited = false;
  readonly #document: TextDocument;

  constructor(document: TextDocument, folders: readonly string[]) {
    const { uri } = document;
    this.uri = uri;
    const home = folders[0] ?? toSlashes(process.cwd());
    this.path = realPathOf(pathOf(uri) ?? join(home, encodeURIComponent(uri)));
    this.folder = folders.find((one) => this.path.startsWith(join(one, ""))) ?? dirname(this.path);
    this.#document = document;
  }

  get version(): number {
    return this.#document.version;
  }

  get text(): string {
    return this.#document.getText();
  }

  update(changes: TextDocumentContentChangeEvent[], version: number): this {
    TextDocument.update(this.#document, changes, version);
    this.isEdited = true;
    for (const change of changes) if ("range" in change) this.editedLine = change.range.start.line;
    return this;
  }

  offsetAt(position: Range["start"]): number {
    return this.#document.offsetAt(position);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#document.positionAt(start), end: this.#document.positionAt(end) };
  }
}
