import { defineConfig } from "tsdown";
import { inlinesLeven, library } from "../../tsdown.shared.ts";

export default defineConfig({
  ...library,
  ...inlinesLeven,
  entry: {
    index: "src/index.ts",
    child: "src/run/child.ts",
    worker: "src/run/worker.ts",
    generate: "src/generate.ts",
  },
});
