import { Refusal } from "@uri-template-lint/engine";
import { CommanderError } from "commander";
import { EXIT, reasonOf } from "./outcome.ts";
import { runProgram } from "./program.ts";
import { complain, watchPipes } from "./report/terminal.ts";

/** Runs the command with these arguments, and gives its exit code. It does not end the process. */
export async function run(args: readonly string[]): Promise<number> {
  watchPipes();
  try {
    return await runProgram(args);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failed;
    complain(error instanceof Refusal ? error.message : `Unexpected fault: ${reasonOf(error)}`);
    return EXIT.failed;
  }
}
