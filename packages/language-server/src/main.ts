import { createConnection } from "vscode-languageserver/node";
import { version } from "../package.json";
import { serve } from "./server.ts";

const USAGE = `Usage: uri-template-language-server --stdio

The language server of uri-template-lint. An editor starts it, and talks to it over standard
input and output. For the set-up, see docs/editor.md in the package.

To check files in a terminal, run uri-template-lint.`;

const has = (...flags: string[]): boolean => flags.some((flag) => process.argv.includes(flag));

if (has("--version", "-V")) {
  console.log(version);
} else if (has("--help", "-h")) {
  console.log(USAGE);
} else if (has("--stdio")) {
  serve(createConnection(), version);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
