import { Refusal } from "@uri-template-lint/engine";
import { codePointLabel } from "@uri-template-lint/validator/internal";
import { reasonOf } from "../outcome.ts";

/** Controls, and what else could move the cursor, reorder the line or hide in it. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

const CHUNK_LENGTH = 2 ** 16;

/** Text from a file or an argument, made safe to show. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => `<${codePointLabel(found)}>`);
}

function toEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** JSON whose strings read back exactly, with no unprintable character left raw. */
export function toJson(value: unknown): string {
  const escape = (found: string): string =>
    found === "\n" ? found : found.replace(/[^]/g, toEscape);
  return `${JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, escape)}\n`;
}

/** The same text as `toJson` gives an array that stands `depth` levels deep, one item at a time. */
export function* toJsonArray<Item>(
  items: readonly Item[],
  toValue: (item: Item) => unknown,
  depth = 0,
): Generator<string> {
  const lineStart = `\n${"  ".repeat(depth)}`;
  for (const [index, item] of items.entries()) {
    const lines = `\n${toJson(toValue(item)).trimEnd()}`.replaceAll("\n", `${lineStart}  `);
    yield `${index === 0 ? "[" : ","}${lines}`;
  }
  yield `${items.length === 0 ? "[" : lineStart}]${depth === 0 ? "\n" : ""}`;
}

function ignoreError(): void {}

/** Without a listener, writing to a closed pipe would end the process with a stack trace. */
export function watchPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", ignoreError).on("error", ignoreError);
  }
}

export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

/** Resolves when all the text is written, or when the reader has gone. */
export async function print(text: string | Iterable<string>): Promise<void> {
  for (const chunk of typeof text === "string" ? [text] : inChunks(text)) {
    const error = await new Promise<unknown>((resolve) => process.stdout.write(chunk, resolve));
    if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return;
    if (error) throw new Refusal(`Cannot write the report: ${reasonOf(error)}.`);
  }
}

export function complain(message: string): void {
  process.stderr.write(`uri-template-lint: ${printable(message)}\n`);
}

export function isTerminal(stream: NodeJS.WriteStream | undefined): boolean {
  return stream?.isTTY === true && process.env.TERM !== "dumb";
}
