import { nearest, quote } from "@uri-template-lint/validator/internal";
import { isStringLiteral, keyName, type Node, propertyValue, unwrap } from "../ast.ts";
import type { TemplateVariable } from "../dialects/dialect.ts";
import { DIALECTS, isSound } from "../dialects/index.ts";
import type { Site, Values } from "../find/site.ts";
import { defineRule, describeEdit, type Reporter } from "../rule.ts";

interface Key {
  readonly name: string;
  readonly node: Node;
}

/** Undefined unless every key is written out. */
function keysOf(values: Node): Key[] | undefined {
  const object = unwrap(values);
  if (object.type !== "ObjectExpression") return undefined;
  const keys = object.properties.map((member) => {
    if (member.type !== "Property") return undefined;
    const name = keyName(member.key, member.computed);
    return name === undefined || name === "__proto__" ? undefined : { name, node: member.key };
  });
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** Some libraries decode a name before they look it up, and some read `a.b` as a member of `a`. */
function answers(key: string, { name }: TemplateVariable): boolean {
  const decoded = name.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return key === name || key === decoded || name.startsWith(`${key}.`);
}

function reportUnknown({ name, node }: Key, meant: string | undefined, reporter: Reporter): void {
  const message = `${quote(name)} is not a variable of the template.`;
  if (meant === undefined) {
    reporter.report(node.range, `${message} Remove it, or add it to the template.`);
    return;
  }
  const isBare = node.type === "Identifier" && /^[a-z_]\w*$/i.test(meant);
  const spelled = isBare ? meant : JSON.stringify(meant);
  const isShorthand = node.parent?.type === "Property" && node.parent.shorthand;
  const text = isShorthand ? `${spelled}: ${name}` : spelled;
  const remedy = { range: node.range, text, safe: false, label: describeEdit(name, meant) };
  reporter.report(node.range, `${message} Did you mean ${quote(meant)}?`, remedy);
}

/** A misspelt key is one fault, so the variable that it was meant for is not also missing. */
function compare(
  keys: readonly Key[],
  variables: readonly TemplateVariable[],
  { node, isComplete, allowsOthers }: Values,
  reporter: Reporter,
): void {
  const unknown = keys.filter(({ name }) => !variables.some((variable) => answers(name, variable)));
  const unset = variables.filter((variable) => !keys.some(({ name }) => answers(name, variable)));
  const required = unset.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  const missing = new Set(isComplete ? required : []);
  const candidates = allowsOthers ? [...missing] : unset.map(({ name }) => name);
  for (const key of unknown) {
    const isOnlyFit = !allowsOthers && unknown.length === 1 && required.length === 1;
    const meant = nearest(key.name, candidates) ?? (isOnlyFit ? required[0] : undefined);
    if (meant !== undefined || !allowsOthers) reportUnknown(key, meant, reporter);
    if (meant !== undefined) missing.delete(meant);
  }
  for (const name of missing) {
    const message = `${quote(name)} has no value here, which leaves a gap in the path. Give it one.`;
    reporter.report(node.range, message);
  }
}

function declaredKeys({ declared }: Site): Key[] {
  const items = declared?.type === "ArrayExpression" ? declared.elements : [];
  const names = items.map((item) => propertyValue(item ?? undefined, "name"));
  return names.filter(isStringLiteral).map((node) => ({ name: node.value, node }));
}

export const templateVariables = defineRule({
  description: "Values or declared arguments that disagree with a template's variables.",
  severity: "warn",
  offers: { hasSuggestions: true },
  check(site, reporter) {
    const { values = [], declared, stretches, dialect, text } = site;
    if ((values.length === 0 && !declared) || !isSound(site)) return;
    const variables = stretches.flatMap(DIALECTS[dialect].variables);
    // A hole, or another branch of a choice, may hold more variables.
    const isPartial = text.holes.length > 0 || site.hasAlternatives;
    for (const given of values) {
      const keys = keysOf(given.node);
      const allowsOthers = given.allowsOthers || isPartial;
      if (keys) compare(keys, variables, { ...given, allowsOthers }, reporter);
    }
    if (declared) {
      const given = { node: declared, isComplete: false, allowsOthers: isPartial };
      compare(declaredKeys(site), variables, given, reporter);
    }
  },
});
