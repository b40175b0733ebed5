// Sends each file's diagnostics when they change, and takes back those that no longer apply.
import {
  type Connection,
  type Diagnostic,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver";
import { type OpenDocument, uriOf } from "./document.ts";
import { SOURCE, toDiagnostics } from "./features/diagnostics.ts";
import type { Project } from "./project.ts";

export class Publisher {
  readonly #connection: Connection;
  /** What was last sent for each URI. */
  #sent = new Map<string, string>();
  readonly #told = new Set<string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  publish(project: Project, documents: readonly OpenDocument[]): void {
    const files = new Map(project.results().map((file) => [file.realPath, file]));
    const sent = new Map<string, string>();
    const queue: (() => void)[] = [];
    const send = (uri: string, diagnostics: Diagnostic[], version?: number): void => {
      const state = JSON.stringify([version, diagnostics]);
      sent.set(uri, state);
      if (state === this.#sent.get(uri)) return;
      queue.push(() => void this.#connection.sendDiagnostics({ uri, version, diagnostics }));
    };

    for (const { uri, path, version, editedLine } of documents) {
      send(uri, toDiagnostics(files.get(path)?.reports ?? [], editedLine), version);
    }
    for (const { path } of documents) files.delete(path);
    for (const { path, reports } of files.values()) {
      if (reports.length > 0) send(uriOf(path), toDiagnostics(reports));
    }
    // These go first, since an editor may spell the URI of a file that it opens in another way.
    for (const uri of this.#sent.keys()) {
      if (!sent.has(uri)) void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    for (const task of queue) task();
    this.#sent = sent;
    for (const { message } of project.refusals()) this.tell(message);
  }

  /** Shows a message, but never the same one twice. */
  tell(message: string): void {
    if (this.#told.size === this.#told.add(message).size) return;
    const params = { type: MessageType.Warning, message: `${SOURCE}: ${message}` } as const;
    void this.#connection.sendNotification(ShowMessageNotification.type, params);
  }
}
