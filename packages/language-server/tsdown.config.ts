import { defineConfig } from "tsdown";
import { library } from "../../tsdown.shared.ts";
import { notices } from "./notices.ts";

// One file with every library in it, for the command and for the VS Code extension alike.
export default defineConfig({
  ...library,
  entry: { server: "src/main.ts" },
  format: "esm",
  dts: false,
  minify: true,
  // The `main` of jsonc-parser hides its imports from a bundler.
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  plugins: [notices("server.licenses.txt")],
});
