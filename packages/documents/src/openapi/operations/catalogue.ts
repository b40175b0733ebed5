// All the operations of a description. It is read only once a link or a callback asks for it.
import { isExtension } from "../../core/node-types.ts";
import { child, entries, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { readLayers } from "../layers.ts";
import { fieldOf, type Operation, operationsOf } from "./operation.ts";

function append<Key>(map: Map<Key, Operation[]>, key: Key, operation: Operation): void {
  const list = map.get(key);
  if (list) list.push(operation);
  else map.set(key, [operation]);
}

export class Catalogue {
  /** Each use of each operation: under paths, webhooks and callbacks, then unused components. */
  readonly operations: Operation[] = [];
  readonly byId = new Map<string, Operation[]>();
  /** For an id that different operations have, the second. A path item used twice has no rival. */
  readonly rivals = new Map<string, Operation>();
  /** By the Operation Object, and by each reference that stands for it. */
  readonly byValue = new Map<unknown, Operation[]>();
  /** Whether it has operations beyond its components, and so is no mere library for others. */
  readonly isApi: boolean;
  /** False when a reference out of reach may hide more. */
  isComplete = true;
  readonly #references: References;
  readonly #callbacks = new Set<unknown>();

  constructor(root: Node, references: References) {
    this.#references = references;
    const paths = ["paths", "x-ms-paths"].flatMap((key) => this.#members(child(root, key)));
    const webhooks = this.#members(child(root, "webhooks"));
    this.#addItems([...paths.filter((path) => !isExtension(path)), ...webhooks]);
    this.isApi = this.operations.length > 0;

    const components = child(root, "components");
    const inUse = new Set(this.byId.keys());
    const spare = [
      ...this.#members(fieldOf(components, "pathItems", references)),
      ...this.#itemsOfCallbacks(fieldOf(components, "callbacks", references)),
    ];
    this.#addItems(spare, inUse);
  }

  #layers(node: Node): readonly Node[] {
    const { layers, isComplete } = readLayers(node, this.#references);
    this.isComplete &&= isComplete;
    return layers;
  }

  #members(map: Node): Node[] {
    if (map.value === undefined) return [];
    return this.#layers(map)
      .flatMap(entries)
      .filter(({ key }) => key !== "$ref");
  }

  /** Each callback is read once, so that circles end. */
  #itemsOfCallbacks(callbacks: Node): Node[] {
    return this.#members(callbacks)
      .flatMap((callback) => this.#layers(callback))
      .filter(({ value }) => this.#callbacks.size < this.#callbacks.add(value).size)
      .flatMap(entries)
      .filter((item) => item.key !== "$ref" && !isExtension(item));
  }

  #addId(id: string, operation: Operation): void {
    const first = this.byId.get(id)?.[0];
    append(this.byId, id, operation);
    if (!first || this.rivals.has(id)) return;
    const [one, other] = [first, operation].map(({ node }) => this.#references.follow(node)?.value);
    if (one !== other) this.rivals.set(id, operation);
  }

  /** `idsInUse` is given for components, which add only what the API does not have already. */
  #addItems(pending: Node[], idsInUse?: ReadonlySet<string>): void {
    const references = this.#references;
    for (const item of pending) {
      this.#layers(item);
      for (const operation of operationsOf(item, references)) {
        if (idsInUse && this.byValue.has(operation.node.value)) continue;
        this.operations.push(operation);
        for (const { value } of this.#layers(operation.node))
          append(this.byValue, value, operation);
        const id = idOf(fieldOf(operation.node, "operationId", references));
        if (id !== undefined && !idsInUse?.has(id)) this.#addId(id, operation);
        const callbacks = fieldOf(operation.node, "callbacks", references);
        for (const inner of this.#itemsOfCallbacks(callbacks)) pending.push(inner);
      }
    }
  }
}

/** YAML reads an `operationId` of digits as a number. */
export function idOf({ value }: Node): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

const catalogues = new WeakMap<References, Map<unknown, Catalogue>>();

export function catalogueOf(root: Node, references: References): Catalogue {
  let byRoot = catalogues.get(references);
  if (!byRoot) catalogues.set(references, (byRoot = new Map<unknown, Catalogue>()));
  let catalogue = byRoot.get(root.value);
  if (!catalogue) byRoot.set(root.value, (catalogue = new Catalogue(root, references)));
  return catalogue;
}
