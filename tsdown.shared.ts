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
  deps: { onlyBundle: ["leven"] },
};
