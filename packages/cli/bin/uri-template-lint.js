#!/usr/bin/env node
import process from "node:process";
import { run } from "../dist/index.mjs";

// `process.exit` would cut piped output short.
process.exitCode = await run(process.argv.slice(2));
