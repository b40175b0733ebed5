import type { Node } from "../core/node.ts";
import { isReference, type References } from "../core/references.ts";

/** No description chains path items this far; the bound keeps cycles cheap. */
const MAX_LAYERS = 20;

export interface Layers {
  readonly layers: readonly Node[];
  /** False when the last reference cannot be followed. */
  readonly isComplete: boolean;
}

/** An object and those it extends through `$ref`. Their members add up. */
export function readLayers(node: Node, references: References): Layers {
  if (!isReference(node)) return { layers: [node], isComplete: true };
  const layers: Node[] = [];
  for (let layer: Node | undefined = node; layer; layer = references.target(layer)) {
    if (layers.length === MAX_LAYERS || layers.some(({ value }) => value === layer?.value)) break;
    layers.push(layer);
    if (!isReference(layer)) return { layers, isComplete: true };
  }
  return { layers, isComplete: false };
}
