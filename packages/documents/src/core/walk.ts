import { type Node, Visited } from "./node.ts";
import type { References } from "./references.ts";
import type { SiteType } from "./site.ts";

export type Emit = <Site>(type: SiteType<Site>, site: NoInfer<Site>) => void;

/** Visits an object or array, knowing what it is from the way that led to it. */
export type NodeType = (node: Node<object>, walk: Walk) => void;

function reverseFrom(list: unknown[], start: number): void {
  for (let low = start, high = list.length - 1; low < high; low++, high--) {
    const item = list[low];
    list[low] = list[high];
    list[high] = item;
  }
}

/** One pass over a document and what it refers to. It keeps its own stack, so depth is no risk. */
export class Walk {
  readonly references: References;
  readonly emit: Emit;
  readonly #pending: { node: Node<object>; type: NodeType }[] = [];
  readonly #visited = new Visited<NodeType, object>();
  readonly #state = new Map<(walk: Walk) => unknown, unknown>();
  readonly #afterwards: (() => void)[] = [];

  constructor(references: References, emit: Emit) {
    this.references = references;
    this.emit = emit;
  }

  /** Queues a node, unless it is a scalar or was already visited as this type. */
  visit(node: Node | undefined, type: NodeType): void {
    if (typeof node?.value === "object" && node.value !== null) {
      this.#pending.push({ node: node as Node<object>, type });
    }
  }

  run(root: Node, rootType: NodeType): void {
    const pending = this.#pending;
    this.visit(root, rootType);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, type } = next;
      if (!this.#visited.add(type, node.value)) continue;
      const mark = pending.length;
      type(node, this);
      // In document order, a YAML anchor is met before its aliases.
      reverseFrom(pending, mark);
    }
    for (const task of this.#afterwards.splice(0)) task();
  }

  /** Runs a task once the whole document has been seen. */
  afterwards(task: () => void): void {
    this.#afterwards.push(task);
  }

  /** What `create` made for this walk, the first time it was asked for. */
  state<State>(create: (walk: Walk) => State): State {
    if (!this.#state.has(create)) this.#state.set(create, create(this));
    return this.#state.get(create) as State;
  }
}
