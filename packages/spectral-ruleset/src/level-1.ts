import { createRuleset, type Ruleset } from "./ruleset.ts";

const ruleset: Ruleset = createRuleset(1);

export default ruleset;
