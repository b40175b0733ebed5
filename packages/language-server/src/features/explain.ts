// What there is to say about a template: its variables, a value for each, and the result.
import type { TemplateEntry } from "@uri-template-lint/documents";
import { decodeLeniently, readPlaceholders } from "@uri-template-lint/documents/internal";
import { type Operator, parse, type Value, type VariableSpec } from "@uri-template-lint/validator";

export interface Variable {
  readonly name: string;
  readonly notes: readonly string[];
  /** Undefined for one that the example leaves out. */
  readonly value: Value;
}

export interface Explanation {
  readonly title: string;
  /** The template, where it is not the text under the cursor. */
  readonly template?: string;
  readonly variables: readonly Variable[];
  readonly example: string;
}

const ROLES: Partial<Record<Operator, string>> = {
  "": "encoded text",
  "+": "text that keeps reserved characters",
  "#": "fragment",
  ".": "label after a dot",
  "/": "path segment",
  ";": "matrix parameter",
  "?": "query parameter",
  "&": "query parameter",
};

function givenValue({ examples = {} }: TemplateEntry, name: string): Value {
  return Object.hasOwn(examples, name) ? examples[name] : undefined;
}

function isScalar(value: Value): value is string | number | boolean {
  return value !== undefined && typeof value !== "object";
}

function inventValue(name: string): string {
  if (/(?:^|[\W_])(?:ids?|ID|number)$|[a-z](?:Id|ID|Number)$/.test(name)) return "42";
  if (/(?:^|[\W_])(?:page|limit|offset|count|size)$/i.test(name)) return "10";
  return /[\p{L}\d][\p{L}\d_-]*(?=[^\p{L}\d]*$)/u.exec(name.slice(-100))?.[0] ?? "value";
}

function valueFor(
  entry: TemplateEntry,
  spec: VariableSpec,
  operator: Operator,
  start: number,
): Value {
  const given = givenValue(entry, spec.name);
  // A prefix cannot be taken of a list.
  if (given !== undefined && (spec.prefix === undefined || isScalar(given))) return given;
  if (entry.variables?.[spec.name]?.required === false) return undefined;
  if (spec.explode) return ["a", "b"];
  if (operator === "+") return start === 0 ? "https://example.com" : "a/b";
  return inventValue(decodeLeniently(spec.name));
}

function notesOn(
  entry: TemplateEntry,
  { name, prefix, explode }: VariableSpec,
  operator: Operator,
): string[] {
  const parameter = entry.variables?.[name];
  const role = parameter
    ? `${parameter.required ? "required" : "optional"} ${parameter.in} parameter`
    : ROLES[operator];
  return [
    role,
    explode && "a list or map, exploded",
    prefix !== undefined && `cut to a length of ${prefix}`,
  ].filter((note) => typeof note === "string");
}

function explainTemplate(entry: TemplateEntry, text: string): Explanation {
  const template = parse(text);
  const variables = new Map<string, Variable>();
  const expressions = template.parts.filter((part) => part.type === "expression");
  for (const { operator, variables: specs, start } of expressions) {
    for (const spec of specs) {
      if (variables.has(spec.name) && spec.prefix === undefined) continue;
      variables.set(spec.name, {
        name: entry.variables?.[spec.name]?.name ?? spec.name,
        notes: notesOn(entry, spec, operator),
        value: valueFor(entry, spec, operator, start),
      });
    }
  }
  const values = Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
  const example = template.expand(values);
  return {
    title: entry.method ?? `URI template, level ${template.level}`,
    template: text === entry.text && !entry.method ? undefined : text,
    variables: [...variables.values()],
    // A parameter's name needs these escapes only to be a variable.
    example: entry.method ? example.replace(/%(?:2D|2E|7E)/g, decodeURIComponent) : example,
  };
}

/** In the other grammars a value takes the place of its braces as it is. */
function explainPlaceholders(entry: TemplateEntry): Explanation | undefined {
  const { text, kind, declared, grammar } = entry;
  const { placeholders, literals, fault } = readPlaceholders(text, { title: kind });
  if (fault) return undefined;
  const variables = new Map<string, Variable & { value: string }>();
  for (const { name, start } of placeholders) {
    const given = givenValue(entry, name);
    const isRuntime = grammar === "expression" && name.startsWith("$");
    const invented = isRuntime && start === 0 ? "https://example.com" : inventValue(name);
    const notes = isRuntime ? ["read at run time"] : [];
    if (declared?.includes(name) === false) notes.push("not declared");
    variables.set(name, { name, notes, value: isScalar(given) ? String(given) : invented });
  }
  const pieces = literals.map(({ start, end }, index) => {
    const name = placeholders[index]?.name;
    return text.slice(start, end) + (name === undefined ? "" : (variables.get(name)?.value ?? ""));
  });
  return {
    title: `Template of a ${kind}`,
    variables: [...variables.values()],
    example: pieces.join(""),
  };
}

/** Undefined for a template with a fault, which its diagnostic explains. */
export function explain(entry: TemplateEntry): Explanation | undefined {
  if (entry.template !== undefined) return explainTemplate(entry, entry.template);
  return entry.grammar === "rfc6570" ? undefined : explainPlaceholders(entry);
}
