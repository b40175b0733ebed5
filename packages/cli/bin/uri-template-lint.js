#!/usr/bin/env node
/* global process */
import module from "node:module";

// From Node 22 on, this saves compiling the code again on each run.
module.enableCompileCache?.();
// CommonJS loads faster than ES modules do.
const { run } = module.createRequire(import.meta.url)("../dist/index.cjs");

// `process.exit` would cut piped output short.
process.exitCode = await run(process.argv.slice(2));
