import { statOf } from "../disk/host.ts";
import { isTerminal, printable } from "./terminal.ts";

const DELAY_MS = 1000;
const INTERVAL_MS = 100;
/** About how much YAML is checked in a millisecond. */
const BYTES_PER_MS = 10_000;

function isWatched(): boolean {
  return isTerminal(process.stderr) && ["", "0", "false"].includes(process.env.CI ?? "");
}

/** One line on a terminal's standard error, once a run turns out to be long. */
export class Progress {
  readonly #total: number;
  #dueAt = isWatched() ? performance.now() + DELAY_MS : Infinity;
  #begun = 0;
  #nameOf: () => string = String;
  #isShown = false;

  constructor(total: number) {
    this.#total = total;
  }

  /** Nothing can be drawn while a file is checked, so a large one is announced beforehand. */
  begin(number: number, path: string, nameOf: () => string): void {
    this.#begun = number;
    this.#nameOf = nameOf;
    if (this.#dueAt < Infinity) this.#draw((statOf(path)?.size ?? 0) / BYTES_PER_MS);
  }

  finish(): void {
    if (this.#dueAt < Infinity) this.#draw(0);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
  }

  #draw(expectedMs: number): void {
    const now = performance.now();
    if (now + expectedMs < this.#dueAt) return;
    this.#dueAt = now + INTERVAL_MS;
    this.#isShown = true;
    const line = `Checking ${this.#begun}/${this.#total}: ${printable(this.#nameOf())}`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
