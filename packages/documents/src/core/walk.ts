import { type Key, type Node, Visited } from "./node.ts";
import type { References } from "./references.ts";
import type { SharedWork } from "./shared-work.ts";
import type { SiteType } from "./site.ts";

export type Emit = <Site>(type: SiteType<Site>, site: NoInfer<Site>) => void;

/** Visits an object or array, knowing what it is from the way that led to it. */
export interface NodeType {
  (node: Node<object>, walk: Walk): void;
  /** True for a value whose visit would do nothing. Asking costs less than a visit. */
  readonly isIdle?: (value: object) => boolean;
}

interface Visit {
  readonly node: Node<object>;
  readonly type: NodeType;
}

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
  readonly #pending: Visit[] = [];
  readonly #visited = new Visited<NodeType, object>();
  readonly #state = new Map<(walk: Walk) => unknown, unknown>();
  readonly #afterwards: (() => void)[] = [];
  readonly #skipped: Visit[] = [];
  #shared: SharedWork | undefined;

  constructor(references: References, emit: Emit, shared?: SharedWork) {
    this.references = references;
    this.emit = emit;
    this.#shared = shared;
    references.beforeListing = () => this.#catchUp();
  }

  /** Queues a node, unless it is a scalar or was already visited as this type. */
  visit(node: Node | undefined, type: NodeType): void {
    if (typeof node?.value === "object" && node.value !== null) {
      this.#pending.push({ node: node as Node<object>, type });
    }
  }

  /** The same for a member, whose node is made only if there is something to visit. */
  visitMember(parent: Node, key: Key, value: unknown, type: NodeType): void {
    if (typeof value === "object" && value !== null && !type.isIdle?.(value)) {
      this.#pending.push({ node: { value, document: parent.document, parent, key }, type });
    }
  }

  /**
   * Whether the host already has the findings of this node, and of all that it leads to, from
   * another root. `setting` gives what else they depend on, or nothing if they cannot be shared.
   */
  skipsShared(
    node: Node<object>,
    type: NodeType,
    setting: (node: Node, walk: Walk) => string | undefined,
  ): boolean {
    const key = this.#shared?.covers(node) ? setting(node, this) : undefined;
    if (key === undefined || this.#shared?.claim(node.value, key) !== "earlier") return false;
    this.#skipped.push({ node, type });
    return true;
  }

  get hasSkipped(): boolean {
    return this.#skipped.length > 0;
  }

  run(root: Node, rootType: NodeType): void {
    this.visit(root, rootType);
    this.#drain();
    for (const task of this.#afterwards.splice(0)) task();
  }

  #drain(): void {
    const pending = this.#pending;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, type } = next;
      if (!this.#visited.add(type, node.value)) continue;
      const mark = pending.length;
      type(node, this);
      // In document order, a YAML anchor is met before its aliases.
      reverseFrom(pending, mark);
    }
  }

  /** What was skipped may refer to more documents, and a list of them must not depend on that. */
  #catchUp(): void {
    if (!this.#shared) return;
    this.#shared = undefined;
    for (const { node, type } of this.#skipped) {
      type(node, this);
      this.#drain();
    }
  }

  /** Runs a task once the whole document has been seen. */
  afterwards(task: () => void): void {
    this.#afterwards.push(task);
  }

  /** What `create` made for this walk, the first time it was asked for. */
  state<State>(create: (walk: Walk) => State): State {
    let state = this.#state.get(create);
    if (state === undefined) this.#state.set(create, (state = create(this)));
    return state as State;
  }
}
