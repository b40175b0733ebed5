// Turns what the caller gave into the three kinds of value that RFC 6570 knows.
import { diagnostic } from "../diagnose/fault.ts";
import { hasLoneSurrogate } from "../grammar/spelling.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { VariableSpec } from "../types/syntax.ts";
import type { ExpandOptions } from "../types/values.ts";

/** A list or a map is never empty: the RFC counts an empty one as undefined. */
export type Defined = string | readonly string[] | ReadonlyMap<string, string>;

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
  throw invalidValue(variable, "has a nested value", help);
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

/** Kept small, so that V8 inlines the common case into the expansion. */
export function toDefined(value: unknown, variable: VariableSpec): Defined | undefined {
  return typeof value === "string" ? value : convert(value, variable);
}

function convert(value: unknown, variable: VariableSpec): Defined | undefined {
  const text = toText(value);
  if (text !== undefined || !isPresent(value)) return text;
  if (Array.isArray(value)) {
    const list = value.filter(isPresent).map((item) => toMember(item, variable));
    return list.length > 0 ? list : undefined;
  }
  if (!(value instanceof Map) && !isPlainObject(value)) {
    const type = Object.prototype.toString.call(value).slice(8, -1);
    const what = `is ${type === "Object" ? "an instance of a class" : `of the type ${type}`}`;
    throw invalidValue(variable, what, "Give a string, an array, a plain object or a Map.");
  }
  const map = new Map<string, string>();
  const pairs: Iterable<[unknown, unknown]> = value instanceof Map ? value : Object.entries(value);
  for (const [key, item] of pairs) {
    if (isPresent(item)) map.set(toMember(key, variable), toMember(item, variable));
  }
  return map.size > 0 ? map : undefined;
}

export function checkValues(values: unknown): void {
  if (typeof values !== "object" || values === null) {
    throw new TypeError("The values of a template must be an object or a Map.");
  }
}

export function ownValue(values: object, name: string): unknown {
  return Object.hasOwn(values, name) ? (values as Record<string, unknown>)[name] : undefined;
}

export function givenValue(values: object, name: string): unknown {
  return values instanceof Map ? values.get(name) : ownValue(values, name);
}

export function readValue(
  values: object,
  variable: VariableSpec,
  options: ExpandOptions | undefined,
): Defined | undefined {
  const { name } = variable;
  const given = givenValue(values, name);
  const value = options?.transform ? options.transform(given, name) : given;
  if (options?.strict && !isPresent(value)) {
    const message = `The variable ${quote(name)} has no value.`;
    throw new ValueFault(diagnostic("missing-value", variable, message, "Give it one."));
  }
  return toDefined(value, variable);
}
