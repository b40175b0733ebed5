import type { ESLint, Linter, Rule } from "eslint";
import { name, version } from "../package.json";
import { noInterpolation } from "./rules/no-interpolation.ts";
import { noSuspiciousTemplate } from "./rules/no-suspicious-template.ts";
import { templateVariables } from "./rules/template-variables.ts";
import { validTemplate } from "./rules/valid-template.ts";
import { NAMESPACE } from "./settings.ts";

type RuleName =
  "valid-template" | "no-suspicious-template" | "no-interpolation" | "template-variables";

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const rules = {
  "valid-template": validTemplate,
  "no-suspicious-template": noSuspiciousTemplate,
  "no-interpolation": noInterpolation,
  "template-variables": templateVariables,
};

const recommended: Linter.Config = {
  name: `${NAMESPACE}/recommended`,
  rules: Object.fromEntries(
    Object.entries(rules).map(([id, { meta }]) => [`${NAMESPACE}/${id}`, meta.docs?.severity]),
  ),
};

const plugin: Plugin = {
  meta: { name, version, namespace: NAMESPACE },
  // The rules are typed for TypeScript's syntax tree, which is wider than ESLint's own.
  rules: rules as unknown as Plugin["rules"],
  configs: { recommended },
};

recommended.plugins = { [NAMESPACE]: plugin };

export default plugin;
