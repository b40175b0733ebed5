import { child, entries, isString, items, member, type Node } from "../core/node.ts";
import type { Walk } from "../core/walk.ts";
import { halResource } from "../hal/node-types.ts";
import { visitInstance } from "../json-schema/instances.ts";

/** How a media type's examples are written: as HAL, as other data, or perhaps in wire form. */
export type Notation = "hal" | "data" | "wire";

export function notationOf(mediaType: Node): Notation {
  if (mediaType.key === "application/json") return "data";
  const name = String(mediaType.key).split(";")[0]?.trim().toLowerCase() ?? "";
  if (/[/.+]hal(?:-forms)?(?:\.v\d+)?\+json$/.test(name)) return "hal";
  return /json$|^text\/plain$|^\*\/\*$/.test(name) ? "data" : "wire";
}

export function visitExample(value: Node, holder: Node, notation: Notation, walk: Walk): void {
  if (value.value === undefined || (notation === "wire" && isString(value))) return;
  visitInstance(value, child(holder, "schema"), walk);
  if (notation === "hal") walk.visit(value, halResource);
  const itemSchema = child(holder, "itemSchema");
  if (itemSchema.value) for (const item of items(value)) visitInstance(item, itemSchema, walk);
}

/** An Example Object has no schema of its own, so it is checked against each place that uses it. */
export function visitExamples(holder: Node, notation: Notation, walk: Walk): void {
  visitExample(child(holder, "example"), holder, notation, walk);
  if (member(holder.value, "examples") === undefined) return;
  const examples = walk.references.follow(child(holder, "examples"));
  for (const entry of examples ? entries(examples) : []) {
    const example = walk.references.follow(entry);
    if (!example) continue;
    visitExample(child(example, "value"), holder, notation, walk);
    const dataNotation = notation === "wire" ? "data" : notation;
    visitExample(child(example, "dataValue"), holder, dataNotation, walk);
  }
}
