import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Span } from "@uri-template-lint/validator";
import { displayName } from "../input/discover.ts";
import { foldersUpFrom } from "../input/gitignore.ts";
import { readBytes } from "../input/read.ts";
import { type Source, toSource } from "../input/source.ts";
import { reasonOf, Refusal } from "../outcome.ts";
import { locate } from "../syntax/locate.ts";
import type { Config } from "./config.ts";
import { ConfigFault, readConfig } from "./read.ts";

const FILE_NAMES = ["json", "yaml", "yml"].map((suffix) => `uri-template-lint.config.${suffix}`);

function findConfig(): string | undefined {
  for (const folder of foldersUpFrom(process.cwd())) {
    const found = FILE_NAMES.map((name) => join(folder, name)).filter((path) => existsSync(path));
    if (found.length > 1) {
      throw new Refusal(`Keep only one of ${found.map(displayName).join(" and ")}.`);
    }
    if (found[0]) return found[0];
  }
  return undefined;
}

function readSource(path: string): Source {
  try {
    return toSource(path, readBytes(path));
  } catch (error) {
    throw new Refusal(`Cannot read the configuration ${displayName(path)}: ${reasonOf(error)}.`);
  }
}

function refuse({ path, lines }: Source, span: Span, message: string): never {
  const { line, column } = lines.range(span);
  throw new Refusal(`${displayName(path)}:${line}:${column}: ${message}`);
}

/** `flag` is the file that the user named, or false for none. */
export function loadConfig(flag: string | false | undefined): Config {
  const path = typeof flag === "string" ? resolve(flag) : (flag ?? findConfig());
  if (!path) return readConfig({}, process.cwd());
  const source = readSource(path);
  if (source.fault) refuse(source, source.fault.span, source.fault.message);
  const [document, second] = source.documents.filter(({ value }) => value !== null);
  if (second) refuse(source, second.syntax.token(), "A configuration is one YAML document.");
  try {
    return { ...readConfig(document?.value, dirname(path)), path };
  } catch (error) {
    if (!(error instanceof ConfigFault) || !document) throw error;
    return refuse(source, locate(document, error.path, "key").token, error.message);
  }
}
