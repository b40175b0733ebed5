// From the raw text of a variable to its value. Undefined stands for a value that is refused.
import { takePrefix } from "../expand/encode.ts";
import { decodeStrictly, isEncodable } from "../match/normalise.ts";
import { splitPair } from "../match/readings.ts";
import type { RouteValue } from "../types/routes.ts";
import type { Variable } from "./route.ts";
import type { Settings } from "./settings.ts";

export type Reading = Record<string, RouteValue>;
export type RawPair = readonly [key: string, value?: string];

const PARENT_SEGMENT = /(?:^|[/\\])\.\.(?:$|[/\\])/;
const RAW_PARENT_SEGMENT = /(?:^|[/\\]|%2F|%5C)(?:\.|%2E){2}(?:$|[/\\]|%2F|%5C)/i;

export function hasRawParentSegment(raw: string): boolean {
  return RAW_PARENT_SEGMENT.test(raw);
}

/** Reads the values of one section of a URI. */
export class Reader {
  readonly settings: Settings;
  readonly plusAsSpace: boolean;

  constructor(settings: Settings, plusAsSpace: boolean) {
    this.settings = settings;
    this.plusAsSpace = plusAsSpace;
  }

  /** Percent-decoding, whatever the option `decode` says. */
  decode(raw: string): string | undefined {
    return decodeStrictly(this.plusAsSpace ? raw.replaceAll("+", " ") : raw);
  }

  #climbs(text: string): boolean {
    return !this.settings.allowDotSegments && text.includes("..") && PARENT_SEGMENT.test(text);
  }

  #decodeValue(raw: string, name: string): string | undefined {
    const { decode, allowDotSegments } = this.settings;
    if (!decode) return this.decode(raw);
    if (!isEncodable(raw) || (!allowDotSegments && hasRawParentSegment(raw))) return undefined;
    try {
      return decode(raw, name);
    } catch {
      return undefined;
    }
  }

  string(raw: string, { name, pattern, limit }: Variable): string | undefined {
    const text = this.#decodeValue(raw, name);
    if (text === undefined || this.#climbs(text) || pattern?.test(text) === false) return undefined;
    return text.length > limit && takePrefix(text, limit, false) !== text ? undefined : text;
  }

  list(items: readonly string[], variable: Variable): string[] | undefined {
    const list = items.map((raw) => this.string(raw, variable));
    return list.every((item) => item !== undefined) ? list : undefined;
  }

  /** Of a key that is repeated, the first value counts. */
  map(pairs: readonly RawPair[], variable: Variable): Record<string, string> | undefined {
    const map = new Map<string, string>();
    for (const [rawKey, raw = ""] of pairs) {
      const key = this.decode(rawKey);
      const value = this.string(raw, variable);
      if (key === undefined || value === undefined || this.#climbs(key)) return undefined;
      if (!map.has(key)) map.set(key, value);
    }
    return Object.fromEntries(map);
  }

  /** A value of the variable's own shape, from items that `separator` joins. */
  value(raw: string, variable: Variable, separator: string): RouteValue | undefined {
    if (variable.shape === "string") return this.string(raw, variable);
    const items = raw.split(separator);
    if (separator === "/" && items.includes("")) return undefined;
    if (variable.shape === "list") return this.list(items, variable);
    if (variable.explode) return this.map(items.map(splitPair), variable);
    const pairs = items.flatMap((key, at): RawPair[] => (at % 2 ? [] : [[key, items[at + 1]]]));
    return items.length % 2 ? undefined : this.map(pairs, variable);
  }
}

/** A list counts as the string that it is joined to, since a variable may stand as both. */
export function isSameValue(a: unknown, b: unknown): boolean {
  const spell = (value: unknown): string =>
    JSON.stringify(Array.isArray(value) ? value.join() : value);
  return spell(a) === spell(b);
}

/** False when the value is refused, or differs from that of an earlier use of the variable. */
export function assign(
  values: Reading,
  { name, limit, earlierLimit }: Variable,
  value: RouteValue | undefined,
): boolean {
  if (value === undefined) return false;
  if (earlierLimit > 0 && Object.hasOwn(values, name)) {
    const shared = (whole: unknown): unknown =>
      typeof whole === "string" ? takePrefix(whole, Math.min(limit, earlierLimit), false) : whole;
    if (!isSameValue(shared(values[name]), shared(value))) return false;
    if (limit <= earlierLimit) return true;
  }
  if (name !== "__proto__") values[name] = value;
  else Object.defineProperty(values, name, { value, ...ORDINARY });
  return true;
}

const ORDINARY = { enumerable: true, writable: true, configurable: true };
