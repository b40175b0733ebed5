// From the text of a variable back to the values that expand to it.
import { expandVariable, isList } from "../expand/expression.ts";
import type { Defined } from "../expand/values.ts";
import type { MatchedValue } from "../types/values.ts";
import type { Occurrence } from "./graph.ts";
import { decode, decodeReserved, normalise } from "./normalise.ts";

type Decode = (text: string) => string;

/** Undefined when a key is repeated. */
function toMap(
  pairs: readonly (readonly (string | undefined)[])[],
  read: Decode,
): Defined | undefined {
  const map = new Map(pairs.map(([key = "", value = ""]) => [read(key), read(value)]));
  return map.size === pairs.length ? map : undefined;
}

export function splitPair(pair: string): [key: string, value?: string] {
  const equals = pair.indexOf("=");
  return equals < 0 ? [pair] : [pair.slice(0, equals), pair.slice(equals + 1)];
}

function readJoined(text: string, read: Decode): (Defined | undefined)[] {
  const items = text.split(",");
  const pairs = items.flatMap((key, index) => (index % 2 ? [] : [[key, items[index + 1] ?? ""]]));
  return [items.map((item) => read(item)), items.length % 2 ? undefined : toMap(pairs, read)];
}

/** Where a value may hold the separator unencoded, a piece with no `=` belongs to a neighbour. */
function readUnnamedPairs(text: string, separator: string, read: Decode): Defined | undefined {
  const pairs: string[] = [];
  let isComplete = false;
  for (const piece of text.split(separator)) {
    const hasKey = piece.includes("=");
    const joins = pairs.length > 0 && !(isComplete && hasKey);
    if (joins && separator === "/") return undefined;
    pairs.push(joins ? `${pairs.pop()}${separator}${piece}` : piece);
    isComplete ||= hasKey;
  }
  return isComplete ? toMap(pairs.map(splitPair), read) : undefined;
}

function readNamed(
  text: string,
  { variable, behaviour, key }: Occurrence,
): (Defined | undefined)[] {
  if (!variable.explode) {
    if (text === key) return [""];
    const value = text.slice(key.length + 1);
    // `;x=` is a list of one empty string: the empty string itself gives `;x`.
    const isString = value === "" ? behaviour.ifEmpty !== "" : !value.includes(",");
    if (variable.prefix !== undefined) return value === "" && !isString ? [] : [decode(value)];
    return [isString ? decode(value) : undefined, ...readJoined(value, decode)];
  }
  const pairs = text.split(behaviour.separator).map(splitPair);
  if (pairs.some(([, value]) => value === (behaviour.ifEmpty === "" ? "" : undefined))) return [];
  const list = pairs.map(([, value = ""]) => decode(value));
  const isOwn = pairs.every(([name]) => name === key);
  return [
    isOwn ? list : undefined,
    toMap(pairs, decode),
    isOwn && list.length === 1 ? list[0] : undefined,
  ];
}

function readUnnamed(text: string, { variable, behaviour }: Occurrence): (Defined | undefined)[] {
  const { allowsReserved, separator } = behaviour;
  const read = allowsReserved ? decodeReserved : decode;
  if (variable.prefix !== undefined) return [read(text)];
  if (!variable.explode) {
    return [
      allowsReserved || !text.includes(",") ? read(text) : undefined,
      ...readJoined(text, read),
    ];
  }
  const list = text.split(separator).map((item) => read(item));
  const map = readUnnamedPairs(text, separator, read);
  const isOneString = list.length === 1 || allowsReserved || separator === ".";
  return [...(allowsReserved ? [list, map] : [map, list]), isOneString ? read(text) : undefined];
}

/** The values that may have expanded to `text`, the most natural first. */
export function readingsOf(text: string, occurrence: Occurrence): Defined[] {
  if (occurrence.spansSegments) return [decode(text)];
  const read = occurrence.behaviour.named ? readNamed : readUnnamed;
  return read(text, occurrence).filter((value) => value !== undefined);
}

/** What a value expands to at an occurrence, normalised. Null when it cannot stand there. */
export function spell(value: Defined | undefined, at: Occurrence): string | undefined | null {
  if (value === undefined) return undefined;
  if (at.variable.prefix !== undefined && typeof value !== "string") return null;
  const text = normalise(expandVariable(value, at.variable, at.behaviour));
  return at.spansSegments ? text.replaceAll("%2F", "/") : text;
}

export function toMatchedValue(value: Defined): MatchedValue {
  if (typeof value === "string") return value;
  if (isList(value)) return [...value];
  // Only a bound value can have a repeated key, and a match leaves those out.
  const map = "pairs" in value ? new Map(value.pairs) : value;
  const record = Object.fromEntries(map);
  const keys = Object.keys(record);
  return [...map.keys()].every((key, index) => key === keys[index]) ? record : new Map(map);
}
