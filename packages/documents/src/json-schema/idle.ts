// Most schemas are leaves such as `{ type: "string" }`, which are not worth a visit.
import type { Members } from "../core/node.ts";
import { CONDITIONS, ONE_SCHEMA, SCHEMA_LIST, SCHEMA_MAP, VALUE_KEYWORDS } from "./keywords.ts";

/** No shorter name is near "uri-template", and nearly every format in use is shorter. */
export const MIN_TEMPLATE_FORMAT_LENGTH = 10;

/** Anything longer is visited, and so remembered: YAML aliases may bring it up many times. */
const MAX_SIZE = 32;
const large = new WeakSet<object>();

const ROLES = new Map<string, "holds" | "value" | "format" | "active">([
  ...[...ONE_SCHEMA, ...CONDITIONS, ...SCHEMA_LIST, ...SCHEMA_MAP, "items"].map(
    (keyword) => [keyword, "holds"] as const,
  ),
  ...VALUE_KEYWORDS.map((keyword) => [keyword, "value"] as const),
  ...["$ref", "links", "base"].map((keyword) => [keyword, "active"] as const),
  ["format", "format"],
]);

function isScalar(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

function isPlain(value: unknown): boolean {
  return Array.isArray(value) ? value.length <= MAX_SIZE && value.every(isScalar) : isScalar(value);
}

/** Whether a schema has no subschema, no reference, and no value that could be at fault. */
export function isIdle(schema: Members): boolean {
  if (large.has(schema)) return false;
  let size = 0;
  let isBusy = false;
  let hasValue = false;
  let isUri = false;
  for (const key in schema) {
    size++;
    const role = ROLES.get(key);
    if (role === undefined) continue;
    const value = schema[key];
    if (role === "value") {
      hasValue = true;
      isBusy ||= !isPlain(value);
    } else if (role === "format") {
      isUri = value === "uri";
      isBusy ||= typeof value === "string" && value.length >= MIN_TEMPLATE_FORMAT_LENGTH;
    } else {
      isBusy ||= role === "active" || !isScalar(value);
    }
  }
  if (size > MAX_SIZE) large.add(schema);
  return !isBusy && size <= MAX_SIZE && !(isUri && hasValue);
}
