// The runtime expressions of a description, each with the operations that it is evaluated in.
import { isExtension } from "../../core/node-types.ts";
import { child, entries, isString, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { keyOf, type Text, valueOf } from "../../core/site.ts";
import { readLayers } from "../layers.ts";
import { catalogueOf } from "../operations/catalogue.ts";
import { fieldOf, type Operation } from "../operations/operation.ts";
import type { ObjectSite } from "../sites.ts";

export interface Use {
  readonly operation: Operation;
  /** The response that holds the link, or for a callback all of them. Undefined is out of reach. */
  readonly responses: readonly (Node | undefined)[];
}

/** A link or a callback. */
export interface Holder {
  readonly texts: readonly Text[];
  readonly uses: Use[];
}

function membersOf(map: Node, references: References): Node[] {
  if (map.value === undefined) return [];
  return readLayers(map, references)
    .layers.flatMap(entries)
    .filter(({ key }) => key !== "$ref");
}

function linkTexts(link: Node): Text[] {
  const values = [...entries(child(link, "parameters")), child(link, "requestBody")];
  return values.filter(isString).map(valueOf);
}

function callbackTexts(callback: Node): Text[] {
  return entries(callback)
    .filter((entry) => !isExtension(entry))
    .map(keyOf);
}

export function holdersOf({ root, references }: ObjectSite): Iterable<Holder> {
  const holders = new Map<unknown, Holder>();
  const add = (map: Node, textsOf: (holder: Node) => Text[], use: Use): void => {
    for (const entry of membersOf(map, references)) {
      const node = references.follow(entry);
      if (!node) continue;
      let holder = holders.get(node.value);
      if (!holder) holders.set(node.value, (holder = { texts: textsOf(node), uses: [] }));
      holder.uses.push(use);
    }
  };
  for (const operation of catalogueOf(root, references).operations) {
    const map = fieldOf(operation.node, "responses", references);
    const responses = membersOf(map, references)
      .filter((entry) => !isExtension(entry))
      .map((entry) => references.follow(entry));
    add(fieldOf(operation.node, "callbacks", references), callbackTexts, { operation, responses });
    for (const response of responses) {
      if (response) add(child(response, "links"), linkTexts, { operation, responses: [response] });
    }
  }
  return holders.values();
}
