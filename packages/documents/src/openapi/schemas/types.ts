// The types that a schema's values may have.
import { child, isObject, items, member, type Members, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";

/** A set of the three flags below. `null` is in none of them, as it is never serialised. */
export type Types = number;

export const PRIMITIVE: Types = 1;
export const ARRAY: Types = 2;
export const OBJECT: Types = 4;
export const ANY: Types = PRIMITIVE | ARRAY | OBJECT;

/** Schemas that nest deeper may be anything, which also bounds the recursion. */
const MAX_DEPTH = 50;

const BY_NAME = new Map<unknown, Types>([
  ["string", PRIMITIVE],
  ["number", PRIMITIVE],
  ["integer", PRIMITIVE],
  ["boolean", PRIMITIVE],
  ["array", ARRAY],
  ["object", OBJECT],
  ["null", 0],
]);

function typeOfValue(value: unknown): Types {
  if (value === null) return 0;
  if (typeof value !== "object") return PRIMITIVE;
  if (member(value, "$ref") !== undefined) return ANY;
  return Array.isArray(value) ? ARRAY : OBJECT;
}

function union(types: readonly Types[]): Types {
  return types.reduce((all, one) => all | one, 0);
}

/** What a schema's own `type` says, or else its `const` or `enum`. */
export function ownTypes({ type, enum: choices, const: constant }: Members): Types {
  if (type !== undefined) return union([type].flat().map((name) => BY_NAME.get(name) ?? ANY));
  if (constant !== undefined) return typeOfValue(constant);
  return Array.isArray(choices) ? union(choices.map(typeOfValue)) : ANY;
}

const known = new WeakMap<References, Map<Members, Types>>();

/** Follows `$ref`, `allOf`, `anyOf` and `oneOf`. What is out of reach may be anything. */
export function typesOf(schema: Node, references: References, depth = 0): Types {
  if (!isObject(schema) || depth > MAX_DEPTH) return ANY;
  const { $ref, allOf, anyOf, oneOf } = schema.value;
  if (($ref ?? allOf ?? anyOf ?? oneOf) === undefined) return ownTypes(schema.value);

  let answers = known.get(references);
  if (!answers) known.set(references, (answers = new Map<Members, Types>()));
  const answer = answers.get(schema.value);
  if (answer !== undefined) return answer;
  // A schema that leads back to itself finds this answer.
  answers.set(schema.value, ANY);

  const within = (part: Node): Types => typesOf(part, references, depth + 1);
  const target = references.target(schema);
  // Before 3.1 the members beside `$ref` are ignored, so the target has the last word.
  let types = $ref === undefined ? ownTypes(schema.value) : target ? within(target) : ANY;
  for (const part of items(child(schema, "allOf"))) types &= within(part);
  for (const keyword of ["anyOf", "oneOf"]) {
    const branches = items(child(schema, keyword));
    if (branches.length > 0) types &= union(branches.map(within));
  }
  answers.set(schema.value, types);
  return types;
}

/** Whether every value is an array or an object. */
export function isCollectionType(types: Types): boolean {
  return types !== 0 && (types & PRIMITIVE) === 0;
}
