import { defineConfig } from "tsdown";
import { inlinesLeven, library } from "../../tsdown.shared.ts";

export default defineConfig({ ...library, ...inlinesLeven, platform: "neutral" });
