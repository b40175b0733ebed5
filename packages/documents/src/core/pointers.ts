// JSON Pointers in a reference's fragment, as RFC 6901 has them.
import { quote } from "@uri-template-lint/validator/internal";
import { child, isObject, member, type Node } from "./node.ts";

/** A node, the reason why there is none, or undefined for a target out of reach. */
export type Resolution = Node | string | undefined;

/** Gives what a node stands for. Many tools let a pointer pass through a reference. */
type Follow = (node: Node) => Node | undefined;

const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;

export function decodeLeniently(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function descend(
  resource: Node,
  pointer: string,
  follow: Follow,
  decode: (key: string) => string = String,
): Resolution {
  let node = resource;
  for (const segment of pointer.split("/").slice(1)) {
    let key = decode(segment);
    if (key.includes("~")) {
      if (/~(?![01])/.test(key)) return `a pointer writes "~" as "~0", and ${quote(key)} does not`;
      key = key.replaceAll("~1", "/").replaceAll("~0", "~");
    }
    const holder = member(node.value, key) === undefined ? follow(node) : node;
    if (!holder) return undefined;
    node = child(holder, isObject(holder) ? key : ARRAY_INDEX.test(key) ? Number(key) : -1);
    if (node.value === undefined) {
      const place = holder.parent ? quote(String(holder.key)) : "the document";
      return `${place} has no member ${quote(key)}`;
    }
  }
  return node;
}

export function findPointer(resource: Node, fragment: string, follow: Follow): Resolution {
  const decoded = decodeLeniently(fragment);
  const found = descend(resource, decoded, follow);
  if (typeof found !== "string" || decoded === fragment) return found;
  // People often leave a "%" of the key, or a "%2F" that stands for its "/", as it is.
  const asWritten = descend(resource, fragment, follow);
  const bySegment = descend(resource, fragment.replace(/%2F/gi, "~1"), follow, decodeLeniently);
  return [asWritten, bySegment].find((other) => typeof other === "object") ?? found;
}
