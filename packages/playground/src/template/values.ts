// A variable's value as the text of a field, and back.
import type { Value } from "@uri-template-lint/validator";

/** A number stays as it is written, where the browser tells how that was. */
function keepDigits(_: string, value: unknown, context?: { source?: string }): unknown {
  return typeof value === "number" ? (context?.source ?? value) : value;
}

/** A JSON array, object or string is read as one. Other text is itself, and none is no value. */
export function readValue(text: string): Value {
  if (!/^\s*["[{]/.test(text)) return text || undefined;
  try {
    return JSON.parse(text, keepDigits) as Value;
  } catch {
    return text;
  }
}

export function writeValue(value: Value): string {
  const json = (item: unknown): string => JSON.stringify(item);
  if (typeof value === "string") {
    return readValue(value) === value && !/[\r\n]/.test(value) ? value : json(value);
  }
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if (Array.isArray(value)) return `[${value.map(json).join(", ")}]`;
  const pairs: unknown[][] = value instanceof Map ? [...value] : Object.entries(value);
  return `{${pairs.map((pair) => pair.map(json).join(": ")).join(", ")}}`;
}

export function typeOf(text: string): string {
  const value = readValue(text);
  if (value === undefined) return "unset";
  if (typeof value === "string") return "text";
  return Array.isArray(value) ? "list" : "map";
}
