#!/usr/bin/env node
/* global process */
import module from "node:module";

// From Node 22 on, this saves compiling the code again on each run.
module.enableCompileCache?.();
// CommonJS loads faster than ES modules do.
const require = module.createRequire(import.meta.url);
const { run } = require("../dist/index.cjs");

// Node 20 optimises code that a short run is nearly done with, which costs a fifth of the time.
// Later releases have other flags, and a quicker compiler for that stage.
if (process.versions.v8.startsWith("11.")) {
  const { setFlagsFromString } = require("node:v8");
  setFlagsFromString("--interrupt-budget=500000 --max-inlined-bytecode-size-cumulative=200");
}

// `process.exit` would cut piped output short.
process.exitCode = await run(process.argv.slice(2));
