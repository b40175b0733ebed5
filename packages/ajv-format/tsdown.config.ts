import { defineConfig } from "tsdown";
import { defaultExportOnly, library } from "../../tsdown.shared.ts";

export default defineConfig([
  { ...library, ...defaultExportOnly },
  { ...library, ...defaultExportOnly, entry: ["src/root.ts"] },
  { ...library, entry: ["src/runtime.ts"] },
]);
