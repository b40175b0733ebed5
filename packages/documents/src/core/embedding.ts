// Finds documents that stand within other data.
import type { Format } from "./format.ts";
import { isCollection, isObject, type Members, type Node } from "./node.ts";

/** How a format is recognised where it is not the root, which takes firmer evidence. */
export interface Embedding<Kind extends string = string> {
  readonly format: Format<Kind>;
  /** Only an object with one of these members is looked at. */
  readonly keys: readonly string[];
  readonly recognises: (node: Node<Members>) => boolean;
  /** The document's value, once what belongs to the outer file is taken out. */
  readonly prepare?: (node: Node<Members>) => unknown;
}

export interface Embedded<Kind extends string = string> {
  readonly node: Node<Members>;
  readonly embedding: Embedding<Kind>;
}

/** Walk state: whether the file is of no known kind, so that its own tool may fill in strings. */
export const outerFile = (): { isForeign: boolean } => ({ isForeign: false });

/** How many values one glance may read. It bounds the cost of each alias and cycle. */
const GLANCE = 256;

/**
 * Reads a small collection without keeping track of the way. Gives what is left of the budget,
 * or a negative number if that ran out or one of the keys is within.
 */
function glance(collection: object, keys: ReadonlySet<string>, budget: number): number {
  let left = budget;
  if (Array.isArray(collection)) {
    left -= collection.length;
    for (let index = 0; index < collection.length && left >= 0; index++) {
      const value: unknown = collection[index];
      if (typeof value === "object" && value) left = glance(value, keys, left);
    }
    return left;
  }
  for (const key in collection) {
    if (--left < 0 || keys.has(key)) return -1;
    const value = (collection as Members)[key];
    if (typeof value === "object" && value) left = glance(value, keys, left);
  }
  return left;
}

/** Makes a search for these embeddings. It gives what it finds in document order. */
export function createSearch<Kind extends string>(
  embeddings: readonly Embedding<Kind>[],
): (root: Node) => Embedded<Kind>[] {
  const keys = new Set(embeddings.flatMap((embedding) => embedding.keys));

  /** Adds the documents that begin at the node, and says whether others may stand below it. */
  function recognise(node: Node<Members>, found: Embedded<Kind>[]): boolean {
    for (const embedding of embeddings) {
      if (!embedding.keys.some((key) => key in node.value) || !embedding.recognises(node)) continue;
      found.push({ node, embedding });
      if (!embedding.format.isOpen) return false;
    }
    return true;
  }

  return (root) => {
    const found: Embedded<Kind>[] = [];
    const { document } = root;
    const seen = new Set<unknown>();
    const pending = isCollection(root) ? [root] : [];
    for (let parent = pending.pop(); parent; parent = pending.pop()) {
      if (seen.has(parent.value)) continue;
      seen.add(parent.value);
      if (isObject(parent) && !recognise(parent, found)) continue;
      const names = Array.isArray(parent.value) ? undefined : Object.keys(parent.value);
      for (let index = (names ?? (parent.value as unknown[])).length - 1; index >= 0; index--) {
        const key = names?.[index] ?? index;
        const value = (parent.value as Members)[key];
        if (typeof value !== "object" || !value || seen.has(value)) continue;
        if (glance(value, keys, GLANCE) < 0) pending.push({ value, document, parent, key });
      }
    }
    return found;
  };
}
