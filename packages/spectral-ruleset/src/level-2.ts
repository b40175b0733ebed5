import { createRuleset, type Ruleset } from "./ruleset.ts";

const ruleset: Ruleset = createRuleset(2);

export default ruleset;
