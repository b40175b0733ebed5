import { accessSync, constants, existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Replaces a file in one step, unless it is read-only. It keeps its mode, and a link stays a link. */
export function replaceFile(path: string, content: Uint8Array | string): void {
  if (existsSync(path)) accessSync(path, constants.W_OK);
  const load = createRequire(import.meta.url);
  const atomic = load("write-file-atomic") as typeof import("write-file-atomic");
  // The library takes a short write, as on a full disk, for a whole one. Node's own does not.
  atomic.sync(path, "", { tmpfileCreated: (temporary) => writeFileSync(temporary, content) });
}
