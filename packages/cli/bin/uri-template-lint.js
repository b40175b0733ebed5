#!/usr/bin/env node
/* global process */
import { run } from "../dist/index.mjs";

// `process.exit` would cut piped output short.
process.exitCode = await run(process.argv.slice(2));
