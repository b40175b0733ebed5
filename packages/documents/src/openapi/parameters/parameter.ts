import { child, items, member, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { atValue } from "../../core/rule.ts";
import type { Place } from "../../core/site.ts";
import { readLayers } from "../layers.ts";
import type { Operation } from "../operations/operation.ts";

export interface Parameter {
  readonly name: string;
  /** Its `in`. */
  readonly location: string;
  /** The item in a `parameters` list, which may be a reference. */
  readonly entry: Node;
  readonly definition: Node;
}

export interface Parameters {
  readonly declared: readonly Parameter[];
  /** References out of reach and values of a wrong type, which may hide more. */
  readonly unknown: readonly Node[];
}

export function readParameter(entry: Node, references: References): Parameter | undefined {
  const definition = references.follow(entry);
  const location = member(definition?.value, "in");
  const name = member(definition?.value, "name");
  if (!definition || typeof location !== "string") return undefined;
  if (typeof name !== "string" && typeof name !== "number") return undefined;
  return { name: String(name), location, entry, definition };
}

/** Where a list is at fault for holding a parameter. A shared definition is not. */
export function atEntry({ entry, definition }: Parameter): Place {
  return atValue(child(entry, entry.value === definition.value ? "name" : "$ref"));
}

/** What makes two parameters the same. Only the names of headers ignore case. */
export function identityOf({ name, location }: Pick<Parameter, "name" | "location">): string {
  return `${location} ${location === "header" ? name.toLowerCase() : name}`;
}

/** The parameters that an operation inherits, unless it overrides them, and then its own. */
export function parametersOf({ node, item }: Operation, references: References): Parameters {
  const declared = new Map<string, Parameter>();
  const unknown: Node[] = [];
  for (const owner of [item, node]) {
    const { layers, isComplete } = readLayers(owner, references);
    if (!isComplete) unknown.push(layers.at(-1) ?? owner);
    for (const layer of layers.toReversed()) {
      const written = child(layer, "parameters");
      const list = references.follow(written);
      if (!list || !Array.isArray(list.value ?? [])) unknown.push(written);
      for (const entry of list ? items(list) : []) {
        const parameter = readParameter(entry, references);
        if (parameter) declared.set(identityOf(parameter), parameter);
        else if (entry.value !== null) unknown.push(entry);
      }
    }
  }
  return { declared: [...declared.values()], unknown };
}
