import { type RuleId, type RuleInfo, rules } from "@uri-template-lint/documents";
import { check, type CheckOptions, type Result } from "./check.ts";
import type { Inventory } from "./inventory.ts";

/** Spelled out here, so that the types need no Spectral package beside them. */
interface SpectralRule {
  description: string;
  message: string;
  severity: "error" | "warn";
  recommended: boolean;
  resolved: false;
  given: string;
  then: {
    function: (
      input: unknown,
      options: unknown,
      context: { documentInventory: unknown },
    ) => Result[];
    functionOptions?: CheckOptions;
  };
}

export interface Ruleset {
  rules: Record<RuleId, SpectralRule>;
}

function toSpectralRule({ id, description, defaultSeverity }: RuleInfo): SpectralRule {
  const recommended = defaultSeverity !== "off";
  return {
    description,
    // Without this, Spectral prints the description in place of the finding's own text.
    message: "{{error}}",
    severity: recommended ? defaultSeverity : "warn",
    recommended,
    // The walker follows references itself, and knows where each text is written.
    resolved: false,
    given: "$",
    then: {
      function: (_input, options, { documentInventory }) =>
        check(id, options ?? {}, documentInventory as Inventory),
    },
  };
}

/** There are no `formats`, since the walker knows its kinds and Spectral would warn about other files. */
export function createRuleset(): Ruleset {
  const entries = rules.map((rule) => [rule.id, toSpectralRule(rule)]);
  return { rules: Object.fromEntries(entries) as Ruleset["rules"] };
}
