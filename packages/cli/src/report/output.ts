import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { detectKind } from "@uri-template-lint/documents";
import { identityOf, statOf } from "../input/discover.ts";
import { readBytes } from "../input/read.ts";
import { toSource } from "../input/source.ts";
import { reasonOf, Refusal } from "../outcome.ts";

/** `--output *.yaml` makes the first description the output, and so no input. */
function holdsDocument(path: string): boolean {
  if (!statOf(path)?.isFile()) return false;
  const { documents } = toSource(path, readBytes(path));
  return documents.some(({ value }) => detectKind(value) !== undefined);
}

export function writeReport(output: string, text: string, inputs: readonly string[]): void {
  const path = resolve(output);
  const identity = identityOf(path);
  try {
    if (inputs.some((input) => identityOf(input) === identity) || holdsDocument(path)) {
      throw new Error("that would overwrite a file to check");
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new Refusal(`Cannot write the report to ${output}: ${reasonOf(error)}.`);
  }
}
