// From the protocol's messages to the project, and when to check it.
import type { Source } from "@uri-template-lint/engine/bundled";
import {
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { disk, MAX_SIZE, TOO_LARGE } from "./disk.ts";
import { OpenDocument, pathOf } from "./document.ts";
import { ACTION_KINDS, actionsFor } from "./features/actions.ts";
import { completionsFor, TRIGGERS } from "./features/completion.ts";
import { hoverFor } from "./features/hover.ts";
import { Project } from "./project.ts";
import { Publisher } from "./publisher.ts";

/** Milliseconds to wait for more typing. */
const DEFAULT_DELAY = 150;
/** Milliseconds between two looks at the disk. With more files than that, it is one for each. */
const POLL_INTERVAL = 1000;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  completionProvider: { triggerCharacters: TRIGGERS },
  hoverProvider: true,
};

interface Options {
  readonly folders: readonly string[];
  readonly delay: number;
  readonly hasMarkdown: boolean;
}

function readOptions(params: Partial<InitializeParams>): Options {
  const { delay } = Object(params.initializationOptions) as { delay?: unknown };
  const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ""];
  return {
    folders: uris.flatMap((uri) => pathOf(uri) ?? []).map((path) => disk.realPath(path)),
    delay: typeof delay === "number" && delay >= 0 ? delay : DEFAULT_DELAY,
    hasMarkdown:
      params.capabilities?.textDocument?.hover?.contentFormat?.includes("markdown") ?? false,
  };
}

export function serve(connection: Connection, version: string): void {
  let options = readOptions({});
  let timer: NodeJS.Timeout | undefined;
  const publisher = new Publisher(connection);
  const project = new Project({
    onCrash: (path, error) => publisher.reportCrash(path, error),
    onGap: (message) => connection.console.warn(message),
  });
  const documents = new TextDocuments<OpenDocument>({
    create: (...given) => new OpenDocument(TextDocument.create(...given), options.folders),
    update: (document, changes, version) => document.update(changes, version),
  });

  function check(): void {
    clearTimeout(timer);
    timer = undefined;
    try {
      project.update();
      publisher.publish(project, documents.all());
    } catch (error) {
      publisher.reportCrash("the open files", error);
    }
  }

  function checkAfter(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(check, delay);
  }

  function poll(): void {
    if (project.refresh() && !timer) check();
    setTimeout(poll, Math.max(POLL_INTERVAL, project.watchedCount)).unref();
  }

  function take({ path, text, folder }: OpenDocument): void {
    if (text.length <= MAX_SIZE) return project.edit(path, text, folder);
    project.close(path);
    connection.console.warn(`Cannot check ${path}: ${TOO_LARGE}.`);
  }

  /** A request is answered from the latest text, so it ends the wait. */
  function answer<Result>(
    { uri }: TextDocumentIdentifier,
    respond: (source: Source, document: OpenDocument) => Result,
  ): Result | null {
    if (timer) check();
    const document = documents.get(uri);
    const source = document && project.source(document.path);
    return source ? respond(source, document) : null;
  }

  connection.onInitialize((params) => {
    options = readOptions(params);
    return {
      capabilities: CAPABILITIES,
      serverInfo: { name: "uri-template-language-server", version },
    };
  });
  documents.onDidChangeContent(({ document }) => {
    take(document);
    checkAfter(document.isEdited ? options.delay : 0);
  });
  documents.onDidSave(({ document }) => {
    document.isEdited = false;
    project.save(document.path, document.text);
    project.refresh();
    checkAfter(0);
  });
  connection.onDidChangeWatchedFiles(() => {
    if (project.refresh()) checkAfter(0);
  });
  documents.onDidClose(({ document: { path } }) => {
    const twin = documents.all().find((other) => other.path === path);
    if (twin) take(twin);
    else project.close(path);
    checkAfter(0);
  });
  connection.onCodeAction((params) =>
    answer(params.textDocument, (source, document) =>
      actionsFor(params, source, document, project),
    ),
  );
  connection.onCompletion(({ textDocument, position }) =>
    answer(textDocument, (source, document) => completionsFor(position, source, document, project)),
  );
  connection.onHover(({ textDocument, position }) =>
    answer(textDocument, (source, document) =>
      hoverFor(position, source, document, project, options.hasMarkdown),
    ),
  );

  poll();
  documents.listen(connection);
  connection.listen();
}
