import type { Bound } from "../expand/values.ts";
import type { Part } from "../types/syntax.ts";
import type { MatchOptions } from "../types/values.ts";
import { buildGraph, type Graph } from "./graph.ts";
import { isEncodable, normalise } from "./normalise.ts";
import { matchPlain, type Plain, toPlain } from "./plain.ts";
import { arrangeQuery, type QuerySlot, querySlots } from "./query.ts";
import { search } from "./search.ts";

/** States times characters. The search keeps two bytes for each. */
const MAX_CELLS = 50_000_000;

const PASSES = [
  { mode: "exact", presumes: true },
  { mode: "exact", presumes: false },
  { mode: "lenient", presumes: false },
] as const;

/** Matches URIs against one template, and keeps what it has worked out about the template. */
export class Matcher {
  readonly #parts: readonly Part[];
  readonly #bound: Bound | undefined;
  readonly #plain: Plain | undefined;
  readonly #graphs = new Map<boolean, Graph>();
  #slots: readonly QuerySlot[] | undefined;
  #landmarks: readonly string[] | undefined;

  constructor(parts: readonly Part[], bound: Bound | undefined) {
    this.#parts = parts;
    this.#bound = bound;
    this.#plain = bound ? undefined : toPlain(parts);
  }

  match(uri: string, options?: MatchOptions<unknown>): Record<string, unknown> | null {
    const dropsUnknown = options?.ignoreUnknownQuery === true;
    const spanSegments = options?.spanSegments === true;
    const isPlain =
      this.#plain && !options?.transform && !(spanSegments && this.#plain.hasBareList);
    const plain = isPlain && matchPlain(this.#plain, uri, dropsUnknown);
    if (plain) return plain;
    if (!isEncodable(uri)) return null;
    const normal = normalise(uri);
    if (!this.#hasLandmarks(normal)) return null;

    const graph = this.#graphs.get(spanSegments) ?? buildGraph(this.#parts, spanSegments);
    this.#graphs.set(spanSegments, graph);
    this.#slots ??= querySlots(this.#parts);
    const arranged = arrangeQuery(normal, this.#slots, dropsUnknown);
    if (graph.states.length * arranged.length > MAX_CELLS) return null;

    // The query as it came is tried too: `{+x}` or a second "?" can make it more than parameters.
    const uris = arranged === normal ? [normal] : [arranged, normal];
    const attempt = { graph, bound: this.#bound, transform: options?.transform };
    for (const { mode, presumes } of PASSES) {
      if (presumes && !graph.hasRepeats) continue;
      for (const candidate of uris) {
        const values = search({ ...attempt, uri: candidate, mode, presumes });
        if (values) return values;
      }
    }
    return null;
  }

  /** Whether the fixed text before the query is there in order: a router mostly needs a quick no. */
  #hasLandmarks(uri: string): boolean {
    this.#landmarks ??= findLandmarks(this.#parts);
    let offset = 0;
    return this.#landmarks.every((landmark) => {
      const index = uri.indexOf(landmark, offset);
      offset = index + landmark.length;
      return index >= 0;
    });
  }
}

function findLandmarks(parts: readonly Part[]): string[] {
  const landmarks: string[] = [];
  for (const part of parts) {
    const [head = "", query] = (part.type === "literal" ? part.text : part.operator).split(/[?&]/);
    if (part.type === "literal") landmarks.push(normalise(head));
    if (query !== undefined) break;
  }
  return landmarks;
}
