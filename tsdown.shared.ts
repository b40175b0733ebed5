import { fileURLToPath } from "node:url";
import type { UserConfig } from "tsdown";

/** Every package ships ESM and CommonJS with types, and inlines what is not in its `dependencies`. */
export const library: UserConfig = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "node20.19",
  fixedExtension: true,
  tsconfig: fileURLToPath(new URL("tsconfig.json", import.meta.url)),
  dts: true,
  deps: { onlyBundle: false },
  checks: { legacyCjs: false },
};

/** For an entry with only a default export: `require(…)` and `require(…).default` both give it. */
export const defaultExportOnly: UserConfig = {
  footer: ({ format }) =>
    format === "cjs"
      ? { js: 'Object.defineProperty(module.exports, "default", { value: module.exports });' }
      : undefined,
};

/** The credit that leven's licence asks for, in a package that inlines it. */
export const inlinesLeven: UserConfig = {
  banner: { js: "/*! Includes leven, MIT licence, copyright (c) Sindre Sorhus. */" },
};
