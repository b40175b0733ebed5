import { type RuleId, rules, type Severity } from "@uri-template-lint/documents";
import { nearest, quote } from "@uri-template-lint/validator/internal";
import { Refusal } from "../refusal.ts";

export const UNRESOLVED_REF = "unresolved-ref";
export const DUPLICATE_KEY = "duplicate-key";
export const PARSE_ERROR = "parse-error";

/** The engine's own rules, which need the file and not only its value. Spectral has its own. */
const ENGINE_RULES = [
  {
    id: DUPLICATE_KEY,
    defaultSeverity: "warn",
    description:
      "A JSON key that is written twice in a map of paths, links, variables or channels.",
  },
  {
    id: UNRESOLVED_REF,
    defaultSeverity: "error",
    description: "A `$ref` to a local file or member that is not there.",
  },
] as const;

export type ConfigurableRule = RuleId | (typeof ENGINE_RULES)[number]["id"];
export type Setting = Severity | "off";
export type Severities = Partial<Record<ConfigurableRule, Setting>>;

export interface RuleInfo<Id extends string = string> {
  readonly id: Id;
  readonly defaultSeverity: Setting;
  readonly description: string;
}

export const CONFIGURABLE_RULES: readonly RuleInfo<ConfigurableRule>[] = [
  ...rules,
  ...ENGINE_RULES,
];

/** All that a report can name. */
export const REPORTED_RULES: readonly RuleInfo[] = [
  ...CONFIGURABLE_RULES,
  {
    id: PARSE_ERROR,
    defaultSeverity: "error",
    description: "A file that is not JSON or YAML, or that is past a limit.",
  },
];

export function settingOf(rule: string, severities: Severities | undefined): Setting | undefined {
  const given = severities?.[rule as ConfigurableRule];
  return given ?? REPORTED_RULES.find(({ id }) => id === rule)?.defaultSeverity;
}

/** Gives `value` if it is one of `known`, and otherwise refuses it with the nearest spelling. */
export function oneOf<Name extends string>(
  value: unknown,
  known: readonly Name[],
  what: string,
): Name {
  if (known.includes(value as Name)) return value as Name;
  const text = typeof value === "string" ? value : (JSON.stringify(value) ?? "");
  const meant =
    nearest(text, known) ??
    known.find((name) => text.length > 3 && (text.startsWith(name) || name.startsWith(text)));
  const hint = meant ? `Did you mean ${quote(meant)}?` : `Use one of: ${known.join(", ")}.`;
  throw new Refusal(`Unknown ${what} ${quote(text)}. ${hint}`);
}

export function toRule(value: unknown): ConfigurableRule {
  return oneOf(
    value,
    CONFIGURABLE_RULES.map(({ id }) => id),
    "rule",
  );
}

export function toSetting(value: unknown): Setting {
  return oneOf(value, ["error", "warn", "off"], "severity");
}

export function readRuleFlags(flags: readonly string[]): Severities {
  const entries = flags.map((flag) => {
    const [, id, severity] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
    if (id === undefined) {
      throw new Refusal(`--rule takes id=severity, as in path-ambiguous=warn, not ${quote(flag)}.`);
    }
    return [toRule(id), toSetting(severity)];
  });
  return Object.fromEntries(entries) as Severities;
}
