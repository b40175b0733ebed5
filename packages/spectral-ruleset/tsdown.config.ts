import { defineConfig, type UserConfig } from "tsdown";
import { inlinesLeven, library } from "../../tsdown.shared.ts";

/**
 * Spectral bundles a ruleset again with Rollup 2, and looks for its bare imports beside the
 * user's configuration. So there are only relative imports, and the syntax is older.
 */
const forSpectral: UserConfig = { ...library, platform: "neutral", target: "es2020" };

const rules: UserConfig = {
  ...forSpectral,
  ...inlinesLeven,
  // Spectral parses the file on every run.
  minify: true,
  deps: { onlyBundle: false, alwaysBundle: [/./] },
};

const LEVELS = ["level-1", "level-2", "level-3"];
const DECLARATIONS = {
  m: `export { default } from "./index.mjs";\n`,
  c: `import ruleset = require("./index.cjs");\nexport = ruleset;\n`,
};

/** A level's file takes the rules, and their type, from the bundle beside it. */
function levels(format: "esm" | "cjs"): UserConfig {
  const letter = format === "esm" ? "m" : "c";
  const bundle = { id: `./index.${letter}js`, external: true };
  return {
    ...forSpectral,
    entry: LEVELS.map((name) => `src/${name}.ts`),
    format,
    hash: false,
    dts: false,
    plugins: [
      {
        name: "bundle-beside",
        resolveId: { order: "pre", handler: (id) => (id === "./index.ts" ? bundle : null) },
        generateBundle() {
          for (const name of LEVELS) {
            const fileName = `${name}.d.${letter}ts`;
            this.emitFile({ type: "asset", fileName, source: DECLARATIONS[letter] });
          }
        },
      },
    ],
  };
}

export default defineConfig([rules, levels("esm"), levels("cjs")]);
