import { nearest, quote } from "@uri-template-lint/validator/internal";
import { isSound, type TemplateVariable } from "../dialects/dialect.ts";
import type { Site, Values } from "../find/site.ts";
import { defineRule, describeEdit, type Reporter } from "../rule.ts";
import { encoderOf } from "../values/encoded.ts";
import { type Key, keysOf } from "../values/keys.ts";

interface Check {
  readonly site: Site;
  readonly variables: readonly TemplateVariable[];
  readonly reporter: Reporter;
}

type Expectation = Pick<Values, "isComplete" | "allowsOthers">;

function decoded(name: string): string {
  return name.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** A name without its punctuation and its case, so that "pageSize" is "page%5Bsize%5D". */
function folded(name: string): string {
  return decoded(name)
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}

/** The key written as `meant`, where that takes one edit. */
function renamed({ name, node }: Key, meant: string): string | undefined {
  const { parent } = node;
  const isBare = node.type === "Identifier" && /^[a-z_$][\w$]*$/i.test(meant);
  const spelled = isBare ? meant : JSON.stringify(meant);
  if (node.type === "Literal") return spelled;
  if (parent?.type !== "Property" || parent.computed) {
    return isBare && parent?.type === "MemberExpression" ? meant : undefined;
  }
  return parent.shorthand ? `${spelled}: ${name}` : spelled;
}

function reportUnknown(key: Key, meant: string | undefined, { site, reporter }: Check): void {
  const { name, node } = key;
  const message = `${quote(name)} is not a variable of the template.`;
  if (meant === undefined) {
    reporter.report(node.range, `${message} Remove it, or add it to the template.`);
  } else if (site.dialect.encodesNames && decoded(meant) !== meant) {
    const plain = quote(decoded(meant));
    const help = `This library encodes names itself, so write ${plain} both there and here.`;
    reporter.report(node.range, `${message} That has ${quote(meant)}. ${help}`);
  } else {
    const text = renamed(key, meant);
    const label = describeEdit(name, meant);
    const remedy = text === undefined ? undefined : { range: node.range, text, safe: false, label };
    reporter.report(node.range, `${message} Did you mean ${quote(meant)}?`, remedy);
  }
}

function reportNested({ name, node }: Key, meant: string, { reporter }: Check): void {
  const message = `${quote(meant)} is one name, and is not looked up inside ${quote(name)}.`;
  reporter.report(node.range, `${message} Write ${quote(meant)} as the key.`);
}

/** Gives the path variables that have no value. A misspelt key is one fault, so its own is not one. */
function compare(keys: readonly Key[], expected: Expectation, check: Check): Set<string> {
  const { site, variables } = check;
  // A hole, or another branch of a choice, may hold more variables.
  const allowsOthers = expected.allowsOthers || site.text.holes.length > 0 || site.hasAlternatives;
  const unknown = keys.filter((key) => !variables.some(({ name }) => name === key.name));
  const unset = variables.filter(({ name }) => !keys.some((key) => key.name === name));
  const names = unset.map(({ name }) => name);
  const required = unset.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  const missing = new Set(expected.isComplete ? required : []);
  const isOnlyFit = !allowsOthers && unknown.length === 1 && required.length === 1;

  for (const key of unknown) {
    const isMember = (name: string): boolean =>
      decoded(name).startsWith(`${key.name}.`) || decoded(name).startsWith(`${key.name}[`);
    const members = key.value ? names.filter(isMember) : [];
    const meant =
      members[0] ??
      names.find((name) => folded(name) === folded(key.name)) ??
      nearest(key.name, allowsOthers ? required : names) ??
      (isOnlyFit ? required[0] : undefined);
    if (members[0]) reportNested(key, members[0], check);
    else if (meant !== undefined || !allowsOthers) reportUnknown(key, meant, check);
    for (const name of [meant ?? "", ...members]) missing.delete(name);
  }
  return missing;
}

function reportMissing(missing: Set<string>, values: Values, { reporter }: Check): void {
  for (const { name, node } of keysOf(values.query, reporter.source).keys) {
    const message = `${quote(name)} is a variable of the path, which takes no value from "query".`;
    if (missing.delete(name)) reporter.report(node.range, `${message} Move it to "params.path".`);
  }
  if (missing.size === 0) return;
  const names = new Intl.ListFormat("en-GB").format([...missing].map((name) => quote(name)));
  const message =
    missing.size === 1
      ? `${names} has no value here, which leaves a gap in the path. Give it one.`
      : `${names} have no values here, which leaves gaps in the path. Give each one.`;
  reporter.report((values.node ?? values.anchor).range, message);
}

function findEncodedTwice(keys: readonly Key[], values: Values, check: Check): void {
  const { variables, reporter } = check;
  for (const { name, value } of values.mayStayRaw ? [] : keys) {
    const encoder = value && encoderOf(value, reporter.source);
    if (!encoder) continue;
    const own = variables.filter((variable) => variable.name === name);
    const isEncoded =
      own.length > 0
        ? own.some(({ encodesPercent }) => encodesPercent)
        : values.encodesOther?.(name);
    if (!isEncoded) continue;
    const message = `${quote(name)} is encoded here and again by the library, so a space becomes "%2520".`;
    reporter.report(value.range, `${message} Pass it without ${encoder}.`);
  }
}

function checkValues(values: Values, check: Check): void {
  const { keys, isAll } = keysOf(values.node, check.reporter.source);
  findEncodedTwice(keys, values, check);
  if (isAll) reportMissing(compare(keys, values, check), values, check);
}

export const templateVariables = defineRule({
  description: "A value that a template loses or encodes twice, or a name that it lacks.",
  severity: "warn",
  offers: { hasSuggestions: true },
  check(site, reporter) {
    const { values = [], names = [], stretches, dialect, isInTable } = site;
    if (values.length + names.length === 0 || isInTable || !isSound(dialect, stretches)) return;
    const lists = stretches.map(dialect.variables);
    if (!lists.every((list) => list !== undefined)) return;
    const check = { site, variables: lists.flat(), reporter };
    for (const given of values) checkValues(given, check);
    for (const keys of names) compare(keys, { isComplete: false, allowsOthers: false }, check);
  },
});
