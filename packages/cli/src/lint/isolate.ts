// Running out of memory ends a process with a dump. So a file that might not fit is checked in a
// process of its own, and the command lives to name the file and to check the others.
import { totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { getHeapStatistics } from "node:v8";
import { statOf } from "../input/discover.ts";
import { uncheckedResult } from "./job.ts";
import type { Job, JobResult } from "./types.ts";

/** Dense YAML needs about this many bytes of heap for each byte of the file. */
const HEAP_PER_BYTE = 100;
const MEMORY_SHARE = 0.75;

export function mightNotFit({ bytes, path }: Job): boolean {
  const size = bytes?.length ?? statOf(path)?.size ?? 0;
  return size * HEAP_PER_BYTE > getHeapStatistics().heap_size_limit;
}

/** The user's own limit stands. Node's default would leave most of a large machine unused. */
function heapFlags(): string[] {
  const given = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ");
  const limit = /--max[-_]old[-_]space[-_]size[= ]\d+/.exec(given)?.[0].replace(" ", "=");
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return [limit ?? `--max-old-space-size=${Math.floor((memory * MEMORY_SHARE) / 2 ** 20)}`];
}

export async function runIsolated(job: Job): Promise<JobResult> {
  const { fork } = await import("node:child_process");
  const child = fork(fileURLToPath(new URL("child.mjs", import.meta.url)), {
    execArgv: heapFlags(),
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  return new Promise((resolve, reject) => {
    child.once("message", (result) => resolve(result as JobResult));
    child.once("error", reject);
    child.once("close", (code) => {
      const failure =
        code === 1
          ? "the process that checked it failed"
          : "memory ran out. Allow more with NODE_OPTIONS=--max-old-space-size=<MB>, or split it";
      resolve(uncheckedResult({ failure }));
    });
    child.send(job);
  });
}
