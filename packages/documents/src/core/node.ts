import type { Location, SourceDocument } from "./source.ts";

export type Key = string | number;
export type Members = Readonly<Record<string, unknown>>;

/** A value with the place where it is written. Paths are built from `parent` only for findings. */
export interface Node<Value = unknown> {
  readonly value: Value;
  readonly document: SourceDocument;
  readonly parent: Node | undefined;
  readonly key: Key;
}

export function isMembers(value: unknown): value is Members {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isObject(node: Node): node is Node<Members> {
  return isMembers(node.value);
}

export function isCollection(node: Node): node is Node<object> {
  return typeof node.value === "object" && node.value !== null;
}

export function isString(node: Node): node is Node<string> {
  return typeof node.value === "string";
}

export function rootOf(document: SourceDocument): Node {
  return { value: document.value, document, parent: undefined, key: "" };
}

/** An own member of anything; `constructor` is as good a name as any other. */
export function member(value: unknown, key: Key): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  const found = (value as Members)[key];
  return found !== undefined && Object.hasOwn(value, key) ? found : undefined;
}

/** The node of a member. Its value is undefined when there is none. */
export function child(parent: Node, key: Key): Node {
  return { value: member(parent.value, key), document: parent.document, parent, key };
}

/** The members of an object, and nothing for any other value. */
export function entries(node: Node): Node[] {
  if (!isObject(node)) return [];
  const { value, document } = node;
  return Object.keys(value).map((key) => ({ value: value[key], document, parent: node, key }));
}

/** The items of an array, and nothing for any other value. */
export function items(node: Node): Node[] {
  if (!Array.isArray(node.value)) return [];
  const { document } = node;
  return node.value.map((value: unknown, key) => ({ value, document, parent: node, key }));
}

export function children(node: Node): Node[] {
  return Array.isArray(node.value) ? items(node) : entries(node);
}

/** The items of an array, or else the value itself. */
export function oneOrMany(node: Node): Node[] {
  return Array.isArray(node.value) ? items(node) : [node];
}

export function toPointer(path: readonly Key[]): string {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

interface EmbeddedDocument extends SourceDocument {
  readonly place: Node;
}

/** A document within a file. Its references start at its own root, and its paths at the file's. */
export function embedAt(place: Node, value: unknown): EmbeddedDocument {
  return { file: place.document.file, value, place };
}

/** For a list that is kept in great numbers: `push` leaves room for sixteen more items. */
export function trimmed<Item>(list: Item[]): Item[] {
  return list.length === 0 ? list : list.slice();
}

export function locate(node: Node): Location {
  const path: Key[] = [];
  const { place } = node.document as Partial<EmbeddedDocument>;
  for (let step = node; step.parent; step = step.parent) path.push(step.key);
  for (let step = place; step?.parent; step = step.parent) path.push(step.key);
  path.reverse();
  return { file: node.document.file, path: trimmed(path), pointer: toPointer(path) };
}

/** Remembers pairs, so that cycles and YAML aliases are visited once. */
export class Visited<First, Second> {
  readonly #pairs = new Map<First, Set<Second>>();

  /** Records the pair, and says whether it is new. */
  add(first: First, second: Second): boolean {
    let seconds = this.#pairs.get(first);
    if (!seconds) this.#pairs.set(first, (seconds = new Set()));
    return seconds.size < seconds.add(second).size;
  }

  has(first: First, second: Second): boolean {
    return this.#pairs.get(first)?.has(second) ?? false;
  }
}
