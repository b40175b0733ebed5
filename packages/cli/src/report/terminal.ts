import { codePointLabel } from "@uri-template-lint/validator/internal";
import { reasonOf, Refusal } from "../outcome.ts";

/** Controls, and what else could move the cursor, reorder the line or hide in it. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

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

function ignoreError(): void {}

/** Without a listener, writing to a closed pipe would end the process with a stack trace. */
export function watchPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", ignoreError).on("error", ignoreError);
  }
}

/** Resolves when all the text is written, or when the reader has gone. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error || (error as NodeJS.ErrnoException).code === "EPIPE") resolve();
      else reject(new Refusal(`Cannot write the report: ${reasonOf(error)}.`));
    });
  });
}

export function complain(message: string): void {
  process.stderr.write(`uri-template-lint: ${printable(message)}\n`);
}

export function isTerminal(stream: NodeJS.WriteStream | undefined): boolean {
  return stream?.isTTY === true && process.env.TERM !== "dumb";
}

/** One line on a terminal's standard error, once a run turns out to be long. */
export class Progress {
  readonly #total: number;
  #done = 0;
  #dueAt = performance.now() + PROGRESS_DELAY_MS;
  #isShown = false;

  constructor(total: number) {
    this.#total = total;
  }

  advance(name: string, isSlow: boolean): void {
    this.#done++;
    if (!isTerminal(process.stderr) || (!isSlow && performance.now() < this.#dueAt)) return;
    this.#dueAt = performance.now() + PROGRESS_INTERVAL_MS;
    this.#isShown = true;
    const line = `Checking ${this.#done}/${this.#total}: ${printable(name)}`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
  }
}
