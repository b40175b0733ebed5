// Finds members among the parser's events, through aliases and merge keys. A node is an index.
import type { Event, ScalarEvent } from "js-yaml";
import { library } from "../libraries.ts";
import type { Member, Syntax, Token } from "./types.ts";

/** A collection of no more events than this is read anew each time, which saves memory. */
const FEW_EVENTS = 30;

interface Outline {
  /** For each node, the event after its last. */
  readonly ends: Int32Array;
  /** For each node, 1 if it stands in a flow collection. */
  readonly bracketed: Uint8Array;
  readonly roots: readonly number[];
  /** For each alias, the node that it stands for. */
  readonly targets: ReadonlyMap<number, number>;
}

interface Entries {
  readonly own: ReadonlyMap<string, { key?: number; value: number }>;
  readonly merged: readonly number[];
}

function outline(events: readonly Event[], text: string): Outline {
  const { COLLECTION_STYLE, EVENT_ID } = library("js-yaml");
  const ends = new Int32Array(events.length);
  const bracketed = new Uint8Array(events.length);
  const roots: number[] = [];
  const targets = new Map<number, number>();
  const anchors = new Map<string, number>();
  const open: number[] = [];
  events.forEach((event, node) => {
    ends[node] = node + 1;
    if (event.type === EVENT_ID.POP) {
      ends[open.pop() ?? node] = node + 1;
      return;
    }
    const parent = events[open.at(-1) ?? 0];
    if (parent && "start" in parent && parent.style === COLLECTION_STYLE.FLOW) bracketed[node] = 1;
    if (event.type === EVENT_ID.DOCUMENT) roots.push(node + 1);
    else if (event.anchorStart >= 0) {
      const name = text.slice(event.anchorStart, event.anchorEnd);
      if (event.type === EVENT_ID.ALIAS) targets.set(node, anchors.get(name) ?? node);
      else anchors.set(name, node);
    }
    if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.ALIAS) open.push(node);
  });
  return { ends, bracketed, roots, targets };
}

/** `trimEnd` would also take a no-break space, which is content. */
function lengthWithoutEndBlanks(text: string): number {
  let length = text.length;
  while (length > 0 && " \t\r\n".includes(text.charAt(length - 1))) length--;
  return length;
}

export class YamlEvents {
  readonly #events: readonly Event[];
  readonly #text: string;
  readonly #entries = new Map<number, Entries>();
  #cachedOutline: Outline | undefined;

  constructor(events: readonly Event[], text: string) {
    this.#events = events;
    this.#text = text;
  }

  document(index: number): Syntax {
    return this.#syntax(() => this.#outline.roots[index] ?? 0);
  }

  get #outline(): Outline {
    return (this.#cachedOutline ??= outline(this.#events, this.#text));
  }

  #syntax(node: () => number): Syntax {
    return { token: () => this.#token(node()), member: (key) => this.#member(node(), key) };
  }

  #resolve(node: number): number {
    return this.#outline.targets.get(node) ?? node;
  }

  #children(parent: number): number[] {
    const { ends } = this.#outline;
    const children = [];
    const last = (ends[parent] ?? 0) - 1;
    for (let node = parent + 1; node < last; node = ends[node] ?? last) {
      children.push(this.#resolve(node));
    }
    return children;
  }

  #readEntries(parent: number): Entries {
    const { EVENT_ID, SCALAR_STYLE, getScalarValue } = library("js-yaml");
    const children = this.#children(parent);
    if (this.#events[parent]?.type !== EVENT_ID.MAPPING) {
      return { own: new Map(children.map((value, index) => [`${index}`, { value }])), merged: [] };
    }
    const own = new Map<string, { key: number; value: number }>();
    const merged: number[] = [];
    for (let index = 0; index < children.length; index += 2) {
      const [key = 0, value = 0] = children.slice(index, index + 2);
      const event = this.#events[key];
      if (event?.type !== EVENT_ID.SCALAR) continue;
      const name = getScalarValue(this.#text, event);
      if (name !== "<<" || event.style !== SCALAR_STYLE.PLAIN) own.set(name, { key, value });
      else if (this.#events[value]?.type === EVENT_ID.MAPPING) merged.push(value);
      else merged.push(...this.#children(value));
    }
    return { own, merged };
  }

  /** A map's own key wins, and then the earliest merge. */
  #member(parent: number, name: string): Member | undefined {
    const seen = new Set<number>();
    const pending = [parent];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (seen.size === seen.add(node).size) continue;
      const entries = this.#entries.get(node) ?? this.#readEntries(node);
      if ((this.#outline.ends[node] ?? 0) - node > FEW_EVENTS) this.#entries.set(node, entries);
      const entry = entries.own.get(name);
      if (entry) {
        const key = entry.key === undefined ? undefined : this.#token(entry.key);
        return { key, value: this.#syntax(() => entry.value) };
      }
      pending.push(...entries.merged.toReversed());
    }
    return undefined;
  }

  /** An empty value has no text, and its token starts at -1. */
  #token(node: number): Token {
    const { EVENT_ID, SCALAR_STYLE } = library("js-yaml");
    const event = this.#events[node];
    if (event?.type === EVENT_ID.SCALAR) {
      const { valueStart: start, valueEnd: end, style } = event;
      if (style === SCALAR_STYLE.SINGLE_QUOTED)
        return { start: start - 1, end: end + 1, quote: "'" };
      if (style === SCALAR_STYLE.DOUBLE_QUOTED)
        return { start: start - 1, end: end + 1, quote: '"' };
      const raw = this.#text.slice(start, end);
      const last = start + lengthWithoutEndBlanks(raw);
      const first = start + Math.max(0, raw.search(/[^ \t\r\n]/));
      return { start: first, end: last, style: this.#styleOf(node, event) };
    }
    if (event?.type === EVENT_ID.ALIAS)
      return { start: event.anchorStart - 1, end: event.anchorEnd };
    if (!event || !("start" in event)) return { start: -1, end: -1 };
    return { start: event.start, end: this.#endOfCollection(node, event.start) };
  }

  #styleOf(node: number, { style, fast }: ScalarEvent): Token["style"] {
    // A plain key is marked as a block, so that it is read as text. A real block is never `fast`.
    if (style !== library("js-yaml").SCALAR_STYLE.PLAIN && !fast) return "block";
    return this.#outline.bracketed[node] ? "bracketed" : "plain";
  }

  /** The events do not say where a collection ends, so this looks behind its last text. */
  #endOfCollection(parent: number, start: number): number {
    let end = start + 1;
    for (let node = parent + 1; node < (this.#outline.ends[parent] ?? 0); node++) {
      const event = this.#events[node];
      if (event && "start" in event) end = Math.max(end, event.start + 1);
      else end = Math.max(end, this.#token(node).end);
    }
    const closers = /^(?:[ ,]*[\]}])?/.exec(this.#text.slice(end, end + 80))?.[0] ?? "";
    return end + closers.length;
  }
}
