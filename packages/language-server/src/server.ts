// From the protocol's messages to the project, and when to check it.
import { basename, messageOf, type Source } from "@uri-template-lint/engine/bundled";
import {
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { MAX_SIZE, TOO_LARGE, toSlashes } from "./disk.ts";
import { OpenDocument, pathOf } from "./document.ts";
import { ACTION_KINDS, actionsFor } from "./features/actions.ts";
import { completionsFor, TRIGGERS } from "./features/completion.ts";
import { hoverFor } from "./features/hover.ts";
import { Project } from "./project.ts";
import { Publisher } from "./publisher.ts";

/** Milliseconds to wait for more typing. */
const DEFAULT_DELAY = 150;
/** Milliseconds between two looks at the disk. */
const POLL_INTERVAL = 1000;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  completionProvider: { triggerCharacters: TRIGGERS },
  hoverProvider: true,
};

interface Options {
  readonly folder: string;
  readonly delay: number;
  readonly hasMarkdown: boolean;
}

function readOptions(params: Partial<InitializeParams>): Options {
  const { delay } = Object(params.initializationOptions) as { delay?: unknown };
  const root = params.workspaceFolders?.[0]?.uri ?? params.rootUri ?? "";
  return {
    folder: pathOf(root) ?? toSlashes(process.cwd()),
    delay: typeof delay === "number" && delay >= 0 ? delay : DEFAULT_DELAY,
    hasMarkdown:
      params.capabilities?.textDocument?.hover?.contentFormat?.includes("markdown") ?? false,
  };
}

export function serve(connection: Connection, version: string): void {
  let options = readOptions({});
  let timer: NodeJS.Timeout | undefined;
  const publisher = new Publisher(connection);
  const project = new Project((path, error) => {
    connection.console.error(error instanceof Error ? (error.stack ?? "") : String(error));
    publisher.tell(`Cannot check ${basename(path)}: ${messageOf(error)}.`);
  });
  const documents = new TextDocuments<OpenDocument>({
    create: (...given) => new OpenDocument(TextDocument.create(...given), options.folder),
    update: (document, changes, version) => document.update(changes, version),
  });

  function check(): void {
    clearTimeout(timer);
    timer = undefined;
    project.update();
    publisher.publish(project, documents.all());
  }

  function checkAfter(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(check, delay);
  }

  function take({ path, text }: OpenDocument): void {
    if (text.length <= MAX_SIZE) return project.edit(path, text);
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
  documents.onDidSave(() => {
    project.refresh();
    checkAfter(0);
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

  setInterval(() => {
    if (project.refresh() && !timer) check();
  }, POLL_INTERVAL).unref();
  documents.listen(connection);
  connection.listen();
}
