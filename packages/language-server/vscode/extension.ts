import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

const documentSelector = ["file", "untitled"].flatMap((scheme) =>
  ["json", "jsonc", "yaml"].map((language) => ({ scheme, language })),
);

export async function activate(context: ExtensionContext): Promise<void> {
  const server = {
    module: context.asAbsolutePath("dist/server.mjs"),
    transport: TransportKind.stdio,
  };
  const client = new LanguageClient("uri-template-lint", "URI Template Lint", server, {
    documentSelector,
  });
  context.subscriptions.push(client);
  await client.start();
}
