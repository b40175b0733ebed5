import type { Span } from "@uri-template-lint/validator";
import { dirname, join, relative, resolve } from "../files/paths.ts";
import type { Source } from "../files/source.ts";
import { foldersUpFrom, type Workspace } from "../project/workspace.ts";
import { messageOf, Refusal } from "../refusal.ts";
import { locate } from "../syntax/locate.ts";
import type { Config } from "./config.ts";
import { ConfigFault, readConfig } from "./read.ts";

export const CONFIG_NAMES = ["json", "yaml", "yml"].map(
  (type) => `uri-template-lint.config.${type}`,
);

/** The nearest file with one of these names, from the working folder up to the repository's root. */
export function findUpwards(
  names: readonly string[],
  { files, folder }: Workspace,
): string | undefined {
  for (const above of foldersUpFrom(files.host, folder)) {
    const found = names.map((name) => join(above, name)).filter((path) => files.kindOf(path));
    if (found.length > 1) {
      throw new Refusal(
        `Keep only one of ${found.map((path) => relative(folder, path)).join(" and ")}.`,
      );
    }
    if (found[0]) return found[0];
  }
  return undefined;
}

/** `choice` is the file that the user named, or false for none. */
export function loadConfig(workspace: Workspace, choice?: string | false): Config {
  const { files, folder } = workspace;
  const path =
    typeof choice === "string"
      ? resolve(folder, choice)
      : (choice ?? findUpwards(CONFIG_NAMES, workspace));
  if (!path) return readConfig({}, folder);
  const name = relative(folder, path);
  let source: Source;
  try {
    source = files.source(path);
  } catch (error) {
    throw new Refusal(`Cannot read the configuration ${name}: ${messageOf(error)}.`);
  }
  const refusal = (span: Span, message: string): Refusal => {
    const { line, column } = source.lines.range(span);
    return new Refusal(`${name}:${line}:${column}: ${message}`);
  };

  if (source.fault) throw refusal(source.fault.span, source.fault.message);
  const [document, second] = source.documents.filter(({ value }) => value !== null);
  if (second) throw refusal(second.syntax.token(), "A configuration is one YAML document.");
  try {
    return { ...readConfig(document?.value, dirname(path)), path };
  } catch (error) {
    if (!(error instanceof ConfigFault) || !document) throw error;
    throw refusal(locate(document, error.path, "key").token, error.message);
  }
}
