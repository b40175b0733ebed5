import { defineConfig } from "tsdown";
import { spectralRulesets } from "../../tsdown.shared.ts";

export default defineConfig(spectralRulesets("src", "dist"));
