// Turns what the caller gave into the three kinds of value that RFC 6570 knows.
import { diagnostic } from "../diagnose/fault.ts";
import { hasLoneSurrogate } from "../grammar/spelling.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { VariableSpec } from "../types/syntax.ts";
import type { ExpandOptions } from "../types/values.ts";
import { givenValue, isMultiMap, typeName } from "./lookup.ts";

export type Pair = readonly [key: string, value: string];

/** A map in which a key is repeated. */
export interface RepeatedKeys {
  readonly pairs: readonly Pair[];
}

/** A list or a map is never empty: the RFC counts an empty one as undefined. */
export type Defined = string | readonly string[] | ReadonlyMap<string, string> | RepeatedKeys;

/** Values that a partial expansion could not write into the text. */
export type Bound = ReadonlyMap<string, Defined>;

/** Carries a diagnostic out of the expansion, to where the template's text is known. */
export class ValueFault extends Error {
  readonly diagnostic: Diagnostic;

  constructor(found: Diagnostic) {
    super(found.message);
    this.diagnostic = found;
  }
}

export function invalidValue(variable: VariableSpec, what: string, help: string): ValueFault {
  const message = `The value of ${quote(variable.name)} ${what}.`;
  return new ValueFault(diagnostic("invalid-value", variable, message, help));
}

export function checkSurrogates(text: string, variable: VariableSpec): string {
  if (!hasLoneSurrogate(text)) return text;
  const what = "has half of a surrogate pair, which UTF-8 cannot encode";
  throw invalidValue(variable, what, "Check where the string was cut.");
}

function toText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  const isScalar =
    typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
  return isScalar ? String(value) : undefined;
}

function toMember(value: unknown, variable: VariableSpec): string {
  const text = toText(value);
  if (text !== undefined) return checkSurrogates(text, variable);
  const help = "A list or a map holds only strings, numbers and booleans. Flatten it first.";
  throw invalidValue(variable, `has a nested value of the type ${typeName(value)}`, help);
}

function isPresent(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** True also for the plain objects of another realm. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object") return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isPair(value: unknown): value is [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}

function fromPairs(pairs: readonly Pair[]): Defined {
  const map = new Map(pairs);
  return map.size === pairs.length ? map : { pairs };
}

function toMap(given: Iterable<[unknown, unknown]>, variable: VariableSpec): Defined | undefined {
  const pairs: Pair[] = [];
  for (const [key, item] of given) {
    if (isPresent(item)) pairs.push([toMember(key, variable), toMember(item, variable)]);
  }
  return pairs.length > 0 ? fromPairs(pairs) : undefined;
}

export function toDefined(value: unknown, variable: VariableSpec): Defined | undefined {
  const text = toText(value);
  if (text !== undefined || !isPresent(value)) return text;
  if (Array.isArray(value)) {
    const items = value.filter(isPresent);
    if (items.every(isPair)) return toMap(items, variable);
    return items.map((item) => toMember(item, variable));
  }
  if (isPlainObject(value)) return toMap(Object.entries(value), variable);
  const type = typeName(value);
  if (
    value instanceof Map ||
    type === "Map" ||
    (typeof value === "object" && isMultiMap(value as object))
  ) {
    return toMap(value as Map<unknown, unknown>, variable);
  }
  const what = `is ${type === "Object" ? "an instance of a class" : `of the type ${type}`}`;
  throw invalidValue(variable, what, "Give a string, an array, a plain object or a Map.");
}

export function readValue(
  values: object,
  variable: VariableSpec,
  options: ExpandOptions | undefined,
): Defined | undefined {
  const { name } = variable;
  const given = givenValue(values, name);
  const value = options?.transform ? options.transform(given, name) : given;
  const defined = toDefined(value, variable);
  if (defined !== undefined || !options?.strict) return defined;
  const reason = isPresent(value) ? ": an empty list or map counts as none" : "";
  const message = `The variable ${quote(name)} has no value${reason}.`;
  throw new ValueFault(diagnostic("missing-value", variable, message, "Give it one."));
}
