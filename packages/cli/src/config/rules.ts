import { type RuleId, rules, type Severity } from "@uri-template-lint/documents";
import { nearest, quote } from "@uri-template-lint/validator/internal";
import { Refusal } from "../outcome.ts";

/** The command's own rule: in Spectral, the host reports such references. */
export const UNRESOLVED_REF = "unresolved-ref";

export type ConfigurableRule = RuleId | typeof UNRESOLVED_REF;
type Setting = Severity | "off";
export type Severities = Partial<Record<ConfigurableRule, Setting>>;

export const RULE_DEFAULTS: ReadonlyMap<ConfigurableRule, Setting> = new Map([
  ...rules.map(({ id, defaultSeverity }): [ConfigurableRule, Setting] => [id, defaultSeverity]),
  [UNRESOLVED_REF, "error"],
]);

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
  return oneOf(value, [...RULE_DEFAULTS.keys()], "rule");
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
