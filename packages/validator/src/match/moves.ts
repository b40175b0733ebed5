// Which moves through the graph can still reach the end of the URI, best first. One backward
// pass per edge finds that out, so the search that follows does not have to guess.
import { endOfCharacter, endOfEncodedCharacter } from "../expand/encode.ts";
import { isIn, UNRESERVED } from "../grammar/characters.ts";
import type { Edge, Graph, Run } from "./graph.ts";

export interface Move {
  readonly edge: Edge;
  readonly end: number;
  readonly score: number;
}

const PERCENT = 0x25;
const DEAD = -1;

/** A reading that gives more variables a value is better. A map that takes any name is a last resort. */
function gainOf({ run, defines }: Edge, isEmpty: boolean): number {
  if (!defines || run?.pairs === "any") return 0;
  return isEmpty && run?.pairs === undefined ? 0 : 1;
}

export class Moves {
  readonly #uri: string;
  readonly #graph: Graph;
  readonly #mode: "exact" | "lenient";
  /** By state and offset: an upper bound on the score from there to the end, or `DEAD`. */
  readonly #best: Int16Array;
  readonly #width: number;
  /** How many offsets have been looked at for moves. */
  work = 0;

  constructor(graph: Graph, uri: string, mode: "exact" | "lenient") {
    this.#uri = uri;
    this.#graph = graph;
    this.#mode = mode;
    const width = (this.#width = uri.length + 1);
    const best = (this.#best = new Int16Array((graph.states.length + 1) * width).fill(DEAD));
    best[graph.states.length * width - 1] = 0;
    for (let state = graph.states.length - 2; state >= 0; state--) {
      for (const edge of graph.states[state] ?? []) this.#scoreEdge(state, edge);
    }
  }

  #bestAt(state: number, offset: number): number {
    return this.#best[state * this.#width + offset] ?? DEAD;
  }

  /** The end of the character at `offset`, or `offset` itself when a value's text cannot hold it. */
  #step(edge: Edge, run: Run, offset: number): number {
    const uri = this.#uri;
    if (offset >= uri.length) return offset;
    const code = uri.charCodeAt(offset);
    if (code !== PERCENT) {
      const fits = isIn(code, UNRESERVED) || run[this.#mode].includes(uri.charAt(offset));
      return fits ? offset + 1 : offset;
    }
    return edge.occurrence?.behaviour.allowsReserved
      ? endOfCharacter(uri, offset, true)
      : endOfEncodedCharacter(uri, offset);
  }

  #scoreEdge(state: number, edge: Edge): void {
    const { lead, run, to } = edge;
    const uri = this.#uri;
    // The spare last row holds the best score for a run that goes on from each offset.
    const running = this.#graph.states.length;
    for (let offset = uri.length; offset >= 0; offset--) {
      const here = this.#bestAt(to, offset);
      const next = run ? this.#step(edge, run, offset) : offset;
      const further = next > offset ? this.#bestAt(running, next) : DEAD;
      this.#best[running * this.#width + offset] = Math.max(here, further);
      const start = offset - lead.length;
      if ((here === DEAD && further === DEAD) || start < 0 || !uri.startsWith(lead, start))
        continue;
      this.#best[state * this.#width + start] = Math.max(
        this.#bestAt(state, start),
        here === DEAD ? DEAD : here + gainOf(edge, lead.length === edge.punctuation),
        further === DEAD ? DEAD : further + gainOf(edge, false),
      );
    }
  }

  /**
   * Where the pairs of an exploded variable must stop: at another name, or at a repeated key.
   * And where a map had better stop: at the name of another variable.
   */
  #pairsLimits({ run, occurrence }: Edge, start: number): [hard: number, soft: number] {
    const uri = this.#uri;
    let soft = uri.length;
    if (!run?.pairs || !occurrence) return [uri.length, soft];
    const keys = new Set<string>();
    for (let offset = start; ;) {
      const separator = uri.indexOf(occurrence.behaviour.separator, offset);
      const end = separator < 0 ? uri.length : separator;
      const [key = ""] = uri.slice(offset, end).split("=", 1);
      this.work += end - offset + 1;
      const isNamed = this.#graph.keys.has(occurrence.behaviour.separator + key);
      if (isNamed && key !== occurrence.key) soft = Math.min(soft, offset);
      const fits = run.pairs === "own" ? key === occurrence.key : keys.size < keys.add(key).size;
      // The last pair may stop short of its "=", where other text follows it at once.
      if (!fits) return [offset + key.length, soft];
      if (separator < 0) return [end, soft];
      offset = end + 1;
    }
  }

  /** The moves out of a state that may lead to a match, the best one last. */
  from(state: number, offset: number): Move[] {
    const moves: Move[] = [];
    if (this.#bestAt(state, offset) === DEAD) return moves;
    for (const edge of this.#graph.states[state] ?? []) {
      if (!this.#uri.startsWith(edge.lead, offset)) continue;
      const start = offset + edge.punctuation;
      const [limit, softLimit] = this.#pairsLimits(edge, start);
      let characters = edge.occurrence?.variable.prefix ?? Infinity;
      for (let end = offset + edge.lead.length; end <= limit;) {
        const rest = this.#bestAt(edge.to, end);
        const gain =
          end > softLimit && edge.run?.pairs === "any" ? -0.5 : gainOf(edge, end === start);
        if (rest !== DEAD) moves.push({ edge, end, score: rest + gain });
        const next = edge.run && characters-- > 0 ? this.#step(edge, edge.run, end) : end;
        this.work++;
        if (next === end) break;
        end = next;
      }
    }
    // Among equals the longer text wins, and then the earlier edge.
    return moves.reverse().sort((a, b) => a.score - b.score || a.end - b.end);
  }
}
