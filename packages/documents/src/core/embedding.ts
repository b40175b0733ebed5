// Finds documents that stand within other data.
import type { Format } from "./format.ts";
import { isCollection, type Members, type Node } from "./node.ts";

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

/** A collection of up to this many scalars is read again sooner than it is remembered. */
const FEW_MEMBERS = 32;

/** Makes a search for these embeddings. It gives what it finds in document order. */
export function createSearch<Kind extends string>(
  embeddings: readonly Embedding<Kind>[],
): (root: Node) => Embedded<Kind>[] {
  const keys = new Set(embeddings.flatMap((embedding) => embedding.keys));

  function recognise(node: Node<Members>): Embedding<Kind>[] {
    return embeddings.filter(
      (embedding) => embedding.keys.some((key) => key in node.value) && embedding.recognises(node),
    );
  }

  return (root) => {
    const found: Embedded<Kind>[] = [];
    const { document } = root;
    const seen = new Set<object>();
    const pending = isCollection(root) ? [root] : [];
    for (let parent = pending.pop(); parent; parent = pending.pop()) {
      if (seen.has(parent.value)) continue;
      const names = Array.isArray(parent.value) ? undefined : Object.keys(parent.value);
      const size = (names ?? (parent.value as unknown[])).length;
      const mark = pending.length;
      let isCandidate = false;
      for (let index = size - 1; index >= 0; index--) {
        const key = names?.[index] ?? index;
        const value = (parent.value as Members)[key];
        if (typeof key === "string" && keys.has(key)) isCandidate = true;
        if (typeof value === "object" && value) pending.push({ value, document, parent, key });
      }
      if (isCandidate || size > FEW_MEMBERS || pending.length > mark) seen.add(parent.value);
      if (!isCandidate) continue;
      const node = parent as Node<Members>;
      for (const embedding of recognise(node)) {
        found.push({ node, embedding });
        if (embedding.format.isOpen) continue;
        pending.length = mark;
        break;
      }
    }
    return found;
  };
}
