// Query parameters may come in any order, so they are put in the template's before matching.
import { toTriplet } from "../grammar/spelling.ts";
import type { Part } from "../types/syntax.ts";
import { decode, normalise } from "./normalise.ts";
import { splitPair } from "./readings.ts";

export interface QuerySlot {
  /** Decoded. */
  readonly name: string;
  /** As the template spells it, normalised. */
  readonly key: string;
  readonly type: "fixed" | "variable" | "exploded";
}

/** The parameters of a template's query in order, both `&x=1` in its text and `{&x}`. */
export function querySlots(parts: readonly Part[]): QuerySlot[] {
  const slots: QuerySlot[] = [];
  const add = (name: string, type: QuerySlot["type"]): void => {
    slots.push({ name: decode(normalise(name)), key: normalise(name), type });
  };
  let inQuery = false;
  for (const part of parts) {
    if (part.type === "expression") {
      if (part.operator === "#") break;
      if (part.operator !== "?" && part.operator !== "&") continue;
      inQuery = true;
      for (const { name, explode } of part.variables) add(name, explode ? "exploded" : "variable");
      continue;
    }
    const [text = "", fragment] = part.text.split("#", 2);
    const start: number = inQuery ? text.indexOf("&") : text.indexOf("?");
    if (start >= 0) {
      inQuery = true;
      for (const item of text.slice(start + 1).split("&")) add(item.split("=")[0] ?? "", "fixed");
    }
    if (fragment !== undefined) break;
  }
  return slots;
}

/** A parameter as the slot's expression would have written it. Only a list keeps its commas. */
function respell(key: string, value: string | undefined, { type }: QuerySlot): string {
  const encode = (text: string): string =>
    text.replace(type === "exploded" ? /[^\w.~%-]/g : /[^\w.~%,-]/g, toTriplet);
  if (value === undefined) return key;
  return type === "fixed" ? `${key}=${value}` : `${encode(key)}=${encode(value)}`;
}

export function arrangeQuery(
  uri: string,
  slots: readonly QuerySlot[],
  dropsUnknown: boolean,
): string {
  const hash = uri.indexOf("#");
  const end = hash < 0 ? uri.length : hash;
  const mark = uri.indexOf("?");
  if (mark < 0 || mark > end) return uri;

  const filled = new Map(slots.map((slot): [QuerySlot, string[]] => [slot, []]));
  const unknown: [string, string | undefined][] = [];
  for (const parameter of uri.slice(mark + 1, end).split("&")) {
    const [key, value] = splitPair(parameter);
    const name = decode(key);
    const named = slots.filter((slot) => slot.name === name);
    const slot = named.find((candidate) => filled.get(candidate)?.length === 0) ?? named.at(-1);
    if (slot) filled.get(slot)?.push(respell(slot.key, value, slot));
    else unknown.push([key, value]);
  }

  // An exploded variable that is not a list under its own name takes the other names as a map.
  const exploded = slots.filter(({ type }) => type === "exploded");
  const free = exploded.find((slot) => filled.get(slot)?.length === 0);
  const taker = free ?? (dropsUnknown ? undefined : exploded[0]);
  if (!taker && !dropsUnknown && unknown.length > 0) return uri;
  for (const [key, value] of unknown) {
    if (!taker || (dropsUnknown && value === undefined)) continue;
    filled.get(taker)?.push(respell(key, value, taker));
  }
  const parameters = [...filled.values()].flat();
  const query = parameters.length > 0 ? `?${parameters.join("&")}` : "";
  return uri.slice(0, mark) + query + uri.slice(end);
}
