// A template as a graph without cycles. Each way from the first state to the last spells a URI.
import { requireBehaviour } from "../expand/expression.ts";
import type { Behaviour } from "../expand/operators.ts";
import type { Part, VariableSpec } from "../types/syntax.ts";
import { normalise } from "./normalise.ts";

/** One use of a variable. */
export interface Occurrence {
  readonly variable: VariableSpec;
  readonly behaviour: Behaviour;
  /** The name as a normalised URI spells it. */
  readonly key: string;
  /** `{path*}` under the option `spanSegments`. */
  readonly spansSegments: boolean;
  readonly isRepeated: boolean;
  /** The next use of the same variable. */
  next: Occurrence | undefined;
}

/** The reserved characters that a value's text may hold unencoded. */
export interface Run {
  /** As the template itself expands. */
  readonly exact: string;
  /** As people also write it, leaving `@` or `:` unencoded. */
  readonly lenient: string;
  /** An exploded, named variable is a list under its own name or a map under any names. */
  readonly pairs?: "own" | "any";
}

export interface Edge {
  readonly to: number;
  /** Fixed text, and how much of it comes before the variable's own expansion. */
  readonly lead: string;
  readonly punctuation: number;
  readonly run?: Run;
  readonly occurrence?: Occurrence;
  /** False on the edge that passes over an undefined variable. */
  readonly defines: boolean;
}

export interface Graph {
  /** The edges out of each state, which lead only to later ones. The last state has none. */
  readonly states: readonly (readonly Edge[])[];
  readonly hasRepeats: boolean;
  /** The key of each variable that is written with its name, after its separator. */
  readonly keys: ReadonlySet<string>;
}

const RESERVED = ":/?#[]@!$&'()*+,;=";
const HARMLESS = ":[]@!$'()*+,;=";

function runOf({ variable, behaviour, spansSegments }: Occurrence, inQuery: boolean): Run {
  if (behaviour.allowsReserved) return { exact: RESERVED, lenient: RESERVED };
  const { separator, named } = behaviour;
  const structure = variable.explode ? `${separator}=${spansSegments ? "/" : ""}` : ",";
  const harmless = named ? HARMLESS.replace(separator, "") : HARMLESS;
  return { exact: structure, lenient: structure + harmless + (inQuery ? "" : "&") };
}

function definingEdges(occurrence: Occurrence, lead: string, to: number, run: Run): Edge[] {
  const { variable, behaviour, key } = occurrence;
  const edge = { to, lead, punctuation: lead.length, occurrence, defines: true };
  if (!behaviour.named) return [{ ...edge, run }];
  if (variable.explode) {
    return [
      { ...edge, lead: lead + key + behaviour.ifEmpty, run: { ...run, pairs: "own" } },
      { ...edge, run: { ...run, pairs: "any" } },
    ];
  }
  const valued = { ...edge, lead: `${lead}${key}=`, run };
  return behaviour.ifEmpty === "" ? [valued, { ...edge, lead: lead + key }] : [valued];
}

export function buildGraph(parts: readonly Part[], spanSegments: boolean): Graph {
  const states: Edge[][] = [];
  const latest = new Map<string, Occurrence>();
  const keys = new Set<string>();
  let hasRepeats = false;
  let inQuery = false;
  for (const part of parts) {
    if (part.type === "literal") {
      const lead = normalise(part.text);
      states.push([{ to: states.length + 1, lead, punctuation: 0, defines: false }]);
      inQuery ||= lead.includes("?");
      continue;
    }
    const behaviour = requireBehaviour(part);
    inQuery ||= behaviour.separator === "&";
    for (const [index, variable] of part.variables.entries()) {
      const earlier = latest.get(variable.name);
      const occurrence: Occurrence = {
        variable,
        behaviour,
        key: normalise(variable.name),
        spansSegments: spanSegments && variable.explode && part.operator === "",
        isRepeated: earlier !== undefined,
        next: undefined,
      };
      if (behaviour.named) keys.add(behaviour.separator + occurrence.key);
      if (earlier) earlier.next = occurrence;
      hasRepeats ||= occurrence.isRepeated;
      latest.set(variable.name, occurrence);

      // After the first variable there are two states: nothing written yet, and something written.
      const leads = index === 0 ? [behaviour.first] : [behaviour.first, behaviour.separator];
      const unwritten = states.length + leads.length;
      const written = index === part.variables.length - 1 ? unwritten : unwritten + 1;
      const run = runOf(occurrence, inQuery);
      for (const [isWritten, lead] of leads.entries()) {
        const to = isWritten ? written : unwritten;
        const skip = { to, lead: "", punctuation: 0, occurrence, defines: false };
        states.push([skip, ...definingEdges(occurrence, lead, written, run)]);
      }
    }
  }
  return { states: [...states, []], hasRepeats, keys };
}
