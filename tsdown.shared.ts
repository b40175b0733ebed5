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

/**
 * Spectral bundles a ruleset again with Rollup 2, and looks for its bare imports beside the
 * user's configuration. So each ruleset is one file with no imports, in older syntax.
 */
export function spectralRulesets(source: string, outDir: string): UserConfig[] {
  return ["index", "level-1", "level-2", "level-3"].map((name) => ({
    ...library,
    ...inlinesLeven,
    entry: [`${source}/${name}.ts`],
    outDir,
    platform: "neutral",
    target: "es2020",
    // Spectral parses the file on every run.
    minify: true,
    deps: { onlyBundle: false, alwaysBundle: [/./] },
  }));
}
