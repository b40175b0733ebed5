// The tree in one array of integers, each node beside its children. With thousands of routes a
// match then still reads only a few lines of memory.
import type { Route, Variable } from "./route.ts";
import type { Leaf, Node } from "./tree.ts";

/** The cells of a node. A hash table follows them, of a word's index and a child for each slot. */
export const FLAGS = 0;
export const VARIABLE_CHILD = 1;
export const ENDING = 2;
export const TABLE_SIZE = 3;
const TABLE = 4;

export const IS_FORK = 1;
export const HAS_RIVAL = 2;

/** No node: the root is nobody's child. */
export const NONE = 0;

/** A leaf, with what a match needs of its route. */
export interface Ending {
  readonly template: unknown;
  readonly index: number;
  readonly variables: readonly Variable[];
  /** The route, if it has more to check than its path. */
  readonly rest: Route | undefined;
  /** The next leaf of the same node. */
  readonly next: Ending | undefined;
}

export interface PackedTree {
  readonly cells: Int32Array;
  readonly words: readonly string[];
  /** The first is undefined, for the nodes that have none. */
  readonly endings: readonly (Ending | undefined)[];
}

export function addToHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

export function hashOf(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) hash = addToHash(hash, word.charCodeAt(index));
  return hash;
}

function slotAt(node: number, size: number, probe: number): number {
  return node + TABLE + 2 * (probe & (size - 1));
}

function isAt(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}

/** The child for the fixed text between `start` and `end`, whose hash is given. */
export function findChild(
  { cells, words }: PackedTree,
  node: number,
  hash: number,
  text: string,
  start: number,
  end: number,
): number {
  const size = cells[node + TABLE_SIZE] as number;
  for (let probe = 0; probe < size; probe++) {
    const slot = slotAt(node, size, spread(hash) + probe);
    const child = cells[slot + 1] as number;
    if (child === NONE || isAt(words[cells[slot] as number] as string, text, start, end))
      return child;
  }
  return NONE;
}

/** Words such as `v1` and `v2` have hashes in a row, which would make one long run of probes. */
function spread(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> 8;
}

export function pack(root: Node, rejectsUnknown: boolean): PackedTree {
  const cells: number[] = [];
  const words = new Map<string, number>();
  const endings: (Ending | undefined)[] = [undefined];
  // Many routes have the same variables, and share one list of them.
  const lists = new Map<string, readonly Variable[]>();
  const toEnding = (next: Ending | undefined, { route, variables }: Leaf): Ending => {
    const { template, index, query, fragment, bound } = route;
    const key = variables.map(({ name, limit }) => `${name}:${limit}`).join();
    if (!lists.has(key)) lists.set(key, variables);
    const rest = query || fragment || bound.length > 0 || rejectsUnknown ? route : undefined;
    return { template, index, variables: lists.get(key) ?? variables, rest, next };
  };

  /** Each with the cell that is to point at it. */
  const waiting: [Node, number][] = [[root, -1]];
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    const [{ fixed, variable, leaves, isFork, hasRival }, pointer] = entry;
    const node = cells.length;
    if (pointer >= 0) cells[pointer] = node;
    const ending = leaves ? endings.push(leaves.reduceRight(toEnding, undefined)) - 1 : 0;
    const count = fixed?.size ?? 0;
    const size = count < 2 ? count : 2 ** Math.ceil(Math.log2(count * 1.5));
    cells.push((isFork ? IS_FORK : 0) | (hasRival ? HAS_RIVAL : 0), NONE, ending, size);
    for (let slot = 0; slot < size; slot++) cells.push(0, NONE);
    for (const [word, child] of fixed ?? []) {
      let probe = spread(hashOf(word));
      while (cells[slotAt(node, size, probe) + 1] !== NONE) probe++;
      const slot = slotAt(node, size, probe);
      if (!words.has(word)) words.set(word, words.size);
      cells[slot] = words.get(word) as number;
      // Taken, until the child has its place.
      cells[slot + 1] = -1;
      waiting.push([child, slot + 1]);
    }
    if (variable) waiting.push([variable, node + VARIABLE_CHILD]);
  }
  return { cells: Int32Array.from(cells), words: [...words.keys()], endings };
}
