// What a deployment tool computes, such as CloudFormation's `Fn::Sub`, is as far out of reach as
// a remote reference. So it is replaced by one, and no rule needs to know of it.
import type { Members } from "../core/node.ts";

const OUT_OF_REACH = "tag:unknown";

/** The whole of a value: Azure's `[concat(…)]`, or the Serverless Framework's `${file(…)}`. */
const COMPUTED_TEXT = /^(?:\[[a-z]\w*\(.*\]|\$\{file\(.*\})$/is;

function isFunction(key: string, value: unknown): boolean {
  return key.startsWith("Fn::") || (key === "Ref" && typeof value === "string");
}

/**
 * A copy with the same members in the same places. Aliases and cycles stay what they are.
 * `provided` are the references whose targets the tool itself supplies.
 */
export function hideIntrinsics(root: Members, provided: readonly unknown[] = []): unknown {
  const copies = new Map<object, Record<string, unknown>>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value === "string" && COMPUTED_TEXT.test(value)) return { $ref: OUT_OF_REACH };
    if (typeof value !== "object" || value === null) return value;
    if (!copies.has(value)) {
      // Without a prototype, `__proto__` is a name like any other.
      copies.set(value, (Array.isArray(value) ? [] : Object.create(null)) as Members);
    }
    return copies.get(value);
  };
  const result = copyOf(root);
  for (const [original, copy] of copies) {
    for (const [key, value] of Object.entries(original)) {
      if (isFunction(key, value) || (key === "$ref" && provided.includes(value)))
        copy.$ref = OUT_OF_REACH;
      else copy[key] = copyOf(value);
    }
  }
  return result;
}
