// A body pointer against the schemas of the body that it reads.
import { quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "../../core/fault.ts";
import { child, entries, type Node, toPointer } from "../../core/node.ts";
import { decodeLeniently } from "../../core/pointers.ts";
import { type References } from "../../core/references.ts";
import { findMisses, type Miss } from "../schemas/pointer.ts";
import { nearestWithin, respell } from "../spelling.ts";
import type { Read } from "./reads.ts";

/** What is wrong with a read. `message` lacks its subject: the body or operation that is read. */
export type Lack = Fault;

/** One schema for each media type of each body. Undefined when one is out of reach. */
function schemasOf(
  bodies: readonly (Node | undefined)[],
  references: References,
): Node[] | undefined {
  const mediaTypes = bodies.flatMap((body) => {
    const content = body && references.follow(child(body, "content"));
    return content ? entries(content).map((entry) => references.follow(entry)) : [undefined];
  });
  if (!mediaTypes.every((mediaType) => mediaType !== undefined)) return undefined;
  return mediaTypes.map((mediaType) => child(mediaType, "schema"));
}

function unescape(segment: string): string {
  return segment.replaceAll("~1", "/").replaceAll("~0", "~");
}

function* namesOf({ properties }: Miss): Generator<string> {
  for (const map of properties) yield* Object.keys(map);
}

/** The keys that were probably meant in place of one: `a/b` for `a.b`, or a near spelling. */
function findMeant(key: string, miss: Miss, references: References): string[] | undefined {
  const near = nearestWithin(references, key, namesOf(miss));
  if (near !== undefined) return near === key ? undefined : [near];
  const keys = key.split(/[.[\]]+/).filter((part) => part !== "");
  const [first = ""] = keys;
  return keys.length > 1 && miss.properties.some((map) => Object.hasOwn(map, first))
    ? keys
    : undefined;
}

export function checkPointer(
  read: Read,
  bodies: readonly (Node | undefined)[],
  references: References,
): Lack | undefined {
  const schemas = schemasOf(bodies, references) ?? [];
  // Many write "#/" for the whole body.
  if (schemas.length === 0 || read.name === "/") return undefined;
  const written = read.name.split("/").slice(1);
  const keys = written.map(unescape);
  let misses = findMisses(schemas, keys, references);
  // Before 3.0.3 the pointer was a URI's fragment, and so percent-encoded.
  if (read.name.includes("%")) {
    const decoded = findMisses(schemas, keys.map(decodeLeniently), references);
    if (decoded.length === 0) misses = decoded;
  }
  for (const miss of misses) {
    const key = keys[miss.index] ?? "";
    const meant = findMeant(key, miss, references);
    if (!meant && !miss.isRuledOut) continue;
    const start = read.end - written.slice(miss.index).join("/").length;
    const at = { start, end: start + (written[miss.index]?.length ?? 0) };
    const holder = miss.index === 0 ? "" : ` in ${quote(toPointer(keys.slice(0, miss.index)))}`;
    const isArray = miss.isInArray && miss.properties.length === 0;
    const otherwise = isArray
      ? `That is an array: name an item by its index, as in "0".`
      : "Point at a member that the schema declares, or add this one to it.";
    const advice = respell(at, meant && toPointer(meant).slice(1), otherwise);
    return { ...at, message: `has no member ${quote(key)}${holder}`, ...advice };
  }
  return undefined;
}
