// Which schemas apply to a value, and to its members and items.
import {
  child,
  entries,
  isMembers,
  isObject,
  items,
  member,
  type Members,
  type Node,
} from "../core/node.ts";
import type { References } from "../core/references.ts";

export type Schema = Node<Members>;

/** Without a bound, a long chain of schemas that each have an example would take quadratic time. */
const MAX_CONJUNCTS = 250;

interface ConjunctOptions {
  readonly isNew?: (schema: Members) => boolean;
  /** Whether a schema stands only for the target of its `$ref`. */
  readonly isMereReference?: (schema: Schema) => boolean;
}

/** The schemas with all that they bring in through `$ref` and `allOf`, each once. */
export function conjuncts(
  schemas: readonly Node[],
  references: References,
  { isNew, isMereReference }: ConjunctOptions = {},
): Schema[] {
  const only = schemas.length === 1 ? schemas[0] : undefined;
  if (only && isObject(only) && (only.value.$ref ?? only.value.allOf) === undefined) {
    return isNew?.(only.value) === false ? [] : [only];
  }
  const found: Schema[] = [];
  const seen = new Set<Members>();
  const pending = [...schemas];
  for (const schema of pending) {
    if (!isObject(schema) || seen.has(schema.value) || isNew?.(schema.value) === false) continue;
    seen.add(schema.value);
    const target = references.target(schema);
    if (target) pending.push(target);
    const counts = !isMereReference?.(schema);
    if (counts) found.push(schema);
    if (seen.size === MAX_CONJUNCTS) break;
    if (counts && schema.value.allOf)
      for (const part of items(child(schema, "allOf"))) pending.push(part);
  }
  return found;
}

/** A pattern that can backtrack badly is not run: a quantified group, or many open quantifiers. */
function isQuick(pattern: string, key: string): boolean {
  const bare = pattern.replace(/\\.|\[(?:\\.|[^\]\\]){0,500}\]/g, "x");
  const choices = bare.match(/[?|]/g)?.length ?? 0;
  const repeats = bare.match(/[*+{]/g)?.length ?? 0;
  return !/\)[*+{]/.test(bare) && 2 ** choices * (key.length + 1) ** repeats <= 1e7;
}

/** Undefined when it cannot be told. */
function matchesPattern(pattern: string, key: string): boolean | undefined {
  if (!isQuick(pattern, key)) return undefined;
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags).test(key);
    } catch {
      // Patterns such as `\-` compile only without the Unicode flag.
    }
  }
  return undefined;
}

export function memberSchemas(schema: Schema, key: string): Node[] {
  const found: Node[] = [];
  const { properties, patternProperties, additionalProperties } = schema.value;
  let isAdditional = member(properties, key) === undefined;
  if (!isAdditional) found.push(child(child(schema, "properties"), key));
  if (patternProperties) {
    for (const candidate of entries(child(schema, "patternProperties"))) {
      const matches = matchesPattern(String(candidate.key), key);
      if (matches) found.push(candidate);
      if (matches !== false) isAdditional = false;
    }
  }
  // Members that stand in another file may hold the key.
  if (isAdditional && additionalProperties && typeof member(properties, "$ref") !== "string") {
    found.push(child(schema, "additionalProperties"));
  }
  return found;
}

export function itemSchemas(schema: Schema, index: number): Node[] {
  const isLegacyTuple = Array.isArray(schema.value.items);
  const positional = child(child(schema, isLegacyTuple ? "items" : "prefixItems"), index);
  if (positional.value !== undefined) return [positional];
  return [child(schema, isLegacyTuple ? "additionalItems" : "items")];
}

function typeOf(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value;
}

/** Only scalars are compared: anything else might be equal. */
function isExcludedValue(schema: unknown, value: unknown): boolean {
  if (typeof value === "object") return false;
  const constant = member(schema, "const");
  const choices = member(schema, "enum");
  return (
    (constant !== undefined && constant !== value) ||
    (Array.isArray(choices) && !choices.includes(value))
  );
}

/** Whether a string, an array or an object surely fails a schema, by its type or by a tag. */
export function isRuledOut(value: unknown, { value: schema }: Schema): boolean {
  const { type, required, properties } = schema;
  const types = typeof type === "string" ? [type] : type;
  if (Array.isArray(types) && !types.includes(typeOf(value))) return true;
  if (!isMembers(value)) return isExcludedValue(schema, value);
  if (Array.isArray(required)) {
    if (required.some((key) => typeof key === "string" && !Object.hasOwn(value, key))) return true;
  }
  return Object.keys(value).some((key) => isExcludedValue(member(properties, key), value[key]));
}
