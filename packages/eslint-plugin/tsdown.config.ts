import { defineConfig } from "tsdown";
import { defaultExportOnly, inlinesLeven, library } from "../../tsdown.shared.ts";

export default defineConfig({ ...library, ...defaultExportOnly, ...inlinesLeven });
