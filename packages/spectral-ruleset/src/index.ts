import { createRuleset, type Ruleset } from "./ruleset.ts";

const ruleset: Ruleset = createRuleset();

export default ruleset;
