// Finds a variable's value in whatever the caller gave.
import { decodeStrictly } from "../match/normalise.ts";

interface MultiMap {
  getAll(name: string): unknown[];
}

export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** `URLSearchParams` and `FormData`, of any realm or library. */
export function isMultiMap(value: object): value is MultiMap & Iterable<[string, unknown]> {
  return Symbol.iterator in value && typeof (value as Partial<MultiMap>).getAll === "function";
}

function isMapLike(value: object): value is ReadonlyMap<string, unknown> {
  return Symbol.iterator in value && typeof (value as { get?: unknown }).get === "function";
}

function refuse(values: unknown): never {
  throw new TypeError(
    `The values of a template must be an object, a Map, an array, URLSearchParams or FormData, but their type is ${typeName(values)}.`,
  );
}

export function checkValues(values: unknown): void {
  if (typeof values !== "object" || values === null) refuse(values);
}

/** Gives an array's items to the variables in order. A name such as `{0}` is an index itself. */
export function byPosition(list: readonly unknown[], names: Iterable<string>): object {
  return new Map(
    Array.from(names, (name, position) => [name, list[/^\d+$/.test(name) ? +name : position]]),
  );
}

/** Its keys are decoded, so `{?%24top}` reads `$top` too. A key that is repeated gives a list. */
function fromMultiMap(values: MultiMap, name: string): unknown {
  let all = values.getAll(name);
  if (all.length === 0) all = values.getAll(decodeStrictly(name) ?? name);
  return all.length > 1 ? all : all[0];
}

/** The last prototype is `Object.prototype`, of whichever realm, and never counts. */
function hasGetter(prototype: object | null, name: string): boolean {
  const next = prototype && (Object.getPrototypeOf(prototype) as object | null);
  if (!next) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? descriptor.get !== undefined : hasGetter(next, name);
}

export function givenValue(values: object, name: string): unknown {
  const record = values as Record<string, unknown>;
  if (Object.hasOwn(values, name)) return record[name];
  const prototype = Object.getPrototypeOf(values) as object | null;
  if (prototype === Object.prototype) return undefined;
  if (isMultiMap(values)) return fromMultiMap(values, name);
  if (isMapLike(values)) return values.get(name);
  if (
    /^(?:Set|Promise|WeakMap|Date|String|.*Array|.*Iterator|.*Generator)$/.test(typeName(values))
  ) {
    refuse(values);
  }
  return hasGetter(prototype, name) ? record[name] : undefined;
}
