import { defineConfig } from "tsdown";
import { library } from "../../tsdown.shared.ts";

export default defineConfig({
  ...library,
  // generate.ts adds the entry for `import`.
  format: "cjs",
  entry: {
    index: "src/index.ts",
    child: "src/run/child.ts",
    worker: "src/run/worker.ts",
    generate: "src/generate.ts",
  },
  // Most of a short run goes into finding and compiling code, so what every run needs is inlined and small.
  minify: true,
  banner: {
    js: "/*! Includes, under the MIT licence: commander, copyright (c) 2011 TJ Holowaychuk; leven, copyright (c) Sindre Sorhus. */",
  },
});
