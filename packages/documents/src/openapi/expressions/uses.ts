// The runtime expressions of a description, each with the operations that it is evaluated in.
import { isExtension } from "../../core/node-types.ts";
import { child, entries, isString, member, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { keyOf, type Text, valueOf } from "../../core/site.ts";
import { readLayers } from "../layers.ts";
import { catalogueOf } from "../operations/catalogue.ts";
import { fieldOf, type Operation } from "../operations/operation.ts";
import type { ObjectSite } from "../sites.ts";

export interface Use {
  /** Those that share the response which holds the link, or the one that has the callback. */
  readonly operations: Operation[];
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
  const byResponse = new Map<unknown, Use>();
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
    add(fieldOf(operation.node, "callbacks", references), callbackTexts, {
      operations: [operation],
      responses,
    });
    for (const response of responses) {
      if (!response || member(response.value, "links") === undefined) continue;
      const known = byResponse.get(response.value);
      const use = known ?? { operations: [], responses: [response] };
      use.operations.push(operation);
      if (known) continue;
      byResponse.set(response.value, use);
      add(child(response, "links"), linkTexts, use);
    }
  }
  return holders.values();
}
