import { defineConfig } from "tsdown";
import { notices } from "../notices.ts";

export default defineConfig({
  entry: "extension.ts",
  format: "cjs",
  target: "node20",
  dts: false,
  minify: true,
  deps: { neverBundle: ["vscode"], onlyBundle: false },
  checks: { legacyCjs: false },
  plugins: [notices("extension.licenses.txt")],
  copy: ["../dist/server.mjs", "../dist/server.licenses.txt"],
});
