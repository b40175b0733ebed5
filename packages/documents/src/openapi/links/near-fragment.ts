// The `operationRef` that was probably meant by one that leads nowhere.
import { toPointer } from "../../core/node.ts";
import { decodeLeniently } from "../../core/pointers.ts";
import { type Catalogue, catalogueOf } from "../operations/catalogue.ts";
import type { ObjectSite } from "../sites.ts";
import { nearestWithin } from "../spelling.ts";

/** A pointer without what people get wrong in one: its start, its escapes and its names. */
function toOutline(pointer: string): string {
  return pointer
    .replaceAll("~1", "/")
    .replace(/\/+/g, "/")
    .replace(/\{[^{}]*\}/g, "{}")
    .replace(/^\/paths(?=\/)/, "");
}

function splitMethod(pointer: string): [item: string, method: string] {
  const slash = pointer.lastIndexOf("/");
  return [pointer.slice(0, slash), pointer.slice(slash + 1).toLowerCase()];
}

/** The pointers of operations, by the outline of their path item and then by method. */
type Pointers = Map<string, Map<string, string>>;

const known = new WeakMap<Catalogue, Pointers>();

function pointersOf({ root, references }: ObjectSite): Pointers {
  const catalogue = catalogueOf(root, references);
  let pointers = known.get(catalogue);
  if (pointers) return pointers;
  known.set(catalogue, (pointers = new Map<string, Map<string, string>>()));
  for (const { node, item, method } of catalogue.operations) {
    if (item.parent?.key !== "paths" || item.document !== root.document) continue;
    const own = node.parent?.key === "additionalOperations" ? [node.parent.key] : [];
    const pointer = toPointer(["paths", item.key, ...own, node.key]);
    const outline = toOutline(String(item.key));
    const methods = pointers.get(outline) ?? new Map<string, string>();
    pointers.set(outline, methods.set(method.toLowerCase(), pointer));
  }
  return pointers;
}

export function findNearFragment(fragment: string, site: ObjectSite): string | undefined {
  const pointers = pointersOf(site);
  const outline = toOutline(`/${decodeLeniently(fragment)}`);
  const [item, method] = splitMethod(outline);
  const [only, ...others] = pointers.get(outline)?.values() ?? [];
  // Another method is another operation, however alike "get" and "put" are spelt.
  const near = pointers.has(item) ? item : nearestWithin(site.references, item, pointers.keys());
  const pointer = only && others.length === 0 ? only : pointers.get(near ?? "")?.get(method);
  return pointer && `#${pointer.replace(/[%{}#? ]/g, encodeURIComponent)}`;
}
