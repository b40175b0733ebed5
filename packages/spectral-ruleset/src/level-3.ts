import { createRuleset, type Ruleset } from "./ruleset.ts";

const ruleset: Ruleset = createRuleset(3);

export default ruleset;
