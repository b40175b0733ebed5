import { defineConfig, type Rolldown, type UserConfig } from "tsdown";
import { inlinesLeven, library } from "../../tsdown.shared.ts";

/**
 * Spectral bundles a ruleset again with Rollup 2, and looks for its bare imports beside the
 * user's configuration. So there are only relative imports, and the syntax is older.
 */
const forSpectral: UserConfig = { ...library, platform: "neutral", target: "es2020" };

/**
 * A package's name in `extends` leads Spectral to the CommonJS file, and Rollup would spend more
 * than a second on its syntax tree in every run. As one string the code passes through untouched.
 * This asks nothing new of a host, as Spectral compiles its own rules with `Function` too.
 */
const hideFromRollup: Rolldown.Plugin = {
  name: "hide-from-rollup",
  generateBundle(_options, bundle) {
    const chunk = bundle["index.cjs"];
    if (chunk?.type !== "chunk") return;
    const body = JSON.stringify(`"use strict";${chunk.code}\nreturn module.exports;`);
    const note = "// The code of index.mjs, as a string so that Spectral need not bundle it again.";
    chunk.code = `${note}\nmodule.exports = new Function("module", ${body})({});\n`;
  },
};

const rules: UserConfig = {
  ...forSpectral,
  ...inlinesLeven,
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

export default defineConfig([
  { ...rules, format: "esm" },
  // Only Node reads this code, and private fields are slow in older syntax.
  { ...rules, format: "cjs", target: library.target, plugins: [hideFromRollup] },
  levels("esm"),
  levels("cjs"),
]);
