import { createRequire } from "node:module";

/** Replaces a file in one step. It keeps the file's mode, and a link stays a link. */
export function replaceFile(path: string, content: Uint8Array | string): void {
  const load = createRequire(import.meta.url);
  const atomic = load("write-file-atomic") as typeof import("write-file-atomic");
  atomic.sync(path, Buffer.from(content));
}
