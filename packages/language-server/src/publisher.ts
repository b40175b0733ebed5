// Sends each file's diagnostics when they change, and takes back those that no longer apply.
import { basename, messageOf } from "@uri-template-lint/engine/bundled";
import {
  type Connection,
  type Diagnostic,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver";
import { type OpenDocument, uriOf } from "./document.ts";
import { SOURCE, toDiagnostics } from "./features/diagnostics.ts";
import type { Project } from "./project.ts";
import { shapesScopes } from "./scopes.ts";

export class Publisher {
  readonly #connection: Connection;
  /** What was last sent for each URI. */
  #sent = new Map<string, string>();
  #complaints = new Set<string>();
  readonly #crashed = new Set<string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  publish(project: Project, documents: readonly OpenDocument[]): void {
    const files = project.results();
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
    // While it is being typed, a configuration is wrong most of the time.
    if (documents.some(({ path, isEdited }) => isEdited && shapesScopes(path))) return;
    const complaints = new Set(project.complaints());
    for (const complaint of complaints) if (!this.#complaints.has(complaint)) this.#show(complaint);
    this.#complaints = complaints;
  }

  /** The user hears of it once for each file, and the log has the rest. */
  reportCrash(path: string, error: unknown): void {
    this.#connection.console.error((error instanceof Error && error.stack) || String(error));
    if (!this.#crashed.has(path))
      this.#show(`Cannot check ${basename(path)}: ${messageOf(error)}.`);
    this.#crashed.add(path);
  }

  #show(message: string): void {
    const params = { type: MessageType.Warning, message: `${SOURCE}: ${message}` } as const;
    void this.#connection.sendNotification(ShowMessageNotification.type, params);
  }
}
