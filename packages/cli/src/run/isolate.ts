// Running out of memory ends a process with a dump. So an input that might not fit is checked in a
// process of its own, and the command lives to name the file and to check the others.
import { totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import {
  type Job,
  type JobResult,
  type Settings,
  uncheckedResult,
} from "@uri-template-lint/engine";

const MEMORY_SHARE = 0.75;

export interface Assignment {
  readonly job: Job;
  readonly settings: Settings;
  /** Given for standard input. */
  readonly content?: Uint8Array;
}

/** The user's own limit stands. Node's default would leave most of a large machine unused. */
function heapFlags(): string[] {
  const given = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ");
  const limit = /--max[-_]old[-_]space[-_]size[= ]\d+/.exec(given)?.[0].replace(" ", "=");
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return [limit ?? `--max-old-space-size=${Math.floor((memory * MEMORY_SHARE) / 2 ** 20)}`];
}

export async function runIsolated(assignment: Assignment): Promise<JobResult> {
  const { fork } = await import("node:child_process");
  const child = fork(fileURLToPath(new URL("child.cjs", import.meta.url)), {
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
    child.send(assignment);
  });
}
