// A template as the router sees it: a path, query parameters and a fragment.
import type { Span } from "../types/syntax.ts";

/** One use of a variable. */
export interface Variable extends Span {
  readonly name: string;
  /** The decoded name, as a parameter has it. */
  readonly key: string;
  readonly shape: "string" | "list" | "map";
  readonly explode: boolean;
  /** How many characters the value may have. */
  readonly limit: number;
  /** The greatest limit among the earlier uses of the variable, or 0 for the first. */
  readonly earlierLimit: number;
  readonly pattern: RegExp | undefined;
}

export interface Text {
  readonly type: "text";
  /** Normalised. */
  readonly text: string;
}

/** A value that is known by its place. One with a lead is optional. */
export interface Slot {
  readonly type: "slot";
  readonly lead: string;
  /** What stands between the items of a list or a map. */
  readonly separator: string;
  readonly spansSegments: boolean;
  readonly variable: Variable;
}

/** Optional values that are known by their names, as in `{;x,y}`. */
export interface Pairs {
  readonly type: "pairs";
  readonly lead: string;
  readonly separator: string;
  readonly variables: Variable[];
}

export type Piece = Text | Slot | Pairs;

/** A query parameter that the template writes out, and so requires. */
export interface Parameter {
  /** Decoded. Undefined where the name has a variable too: then `pieces` is all of `{k}={v}`. */
  readonly key: string | undefined;
  readonly pieces: readonly Piece[];
}

export interface Query {
  readonly required: readonly Parameter[];
  readonly optional: readonly Variable[];
}

export interface Route {
  /** As it was given. */
  readonly template: unknown;
  readonly index: number;
  /** With the scheme and the host. */
  readonly path: readonly Piece[];
  readonly query: Query | undefined;
  /** With its `#`. */
  readonly fragment: readonly Piece[] | undefined;
  /** The values that a partial expansion has fixed. */
  readonly bound: readonly (readonly [string, unknown])[];
}

export function isOptional(piece: Piece): piece is Slot | Pairs {
  return piece.type !== "text" && piece.lead !== "";
}

export function variablesIn(piece: Piece): readonly Variable[] {
  return piece.type === "text" ? [] : piece.type === "slot" ? [piece.variable] : piece.variables;
}

export function spansSegments(piece: Piece): boolean {
  return piece.type === "slot" && piece.spansSegments;
}
