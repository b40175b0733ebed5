import { defineConfig } from "tsdown";
import { defaultExportOnly, library } from "../../tsdown.shared.ts";

export default defineConfig([
  { ...library, ...defaultExportOnly },
  { ...library, entry: ["src/runtime.ts"] },
]);
