// The routes by the segments of their paths, so that a URI meets only those that it may match.
import { findOrigin, foldOrigin } from "./origin.ts";
import { isOptional, type Piece, type Route, spansSegments, type Variable } from "./route.ts";
import { compareScores, scoreTies } from "./specificity.ts";

/** A route whose every segment is fixed text or one string. */
export interface Leaf {
  readonly route: Route;
  readonly variables: readonly Variable[];
}

export class Node {
  fixed: Map<string, Node> | undefined;
  /** The way on for a segment that is one string. */
  variable: Node | undefined;
  /** The way on for any other segment with a variable. */
  mixed: Node | undefined;
  /** The most specific first. */
  leaves: Leaf[] | undefined;
  /** The other routes that lead here. Their paths may go on. */
  others: Route[] | undefined;
  /** Whether a route that is no leaf parts from the leaves here. */
  isFork = false;
  /** Whether such a route has optional pieces, and so may be as specific as fixed text. */
  hasRival = false;
}

/** Whether a segment surely ends before these pieces, as in `{/a}/b` and unlike `{/a}.json`. */
function beginsSegment(pieces: readonly Piece[]): boolean {
  const next = pieces.find((piece) => piece.type === "text" || piece.lead !== "/");
  return !next || (next.type === "text" && next.text.startsWith("/"));
}

/** The segments that every URI of the route begins with, and whether they are all. */
function leadingSegments(path: readonly Piece[]): { segments: Piece[][]; isWhole: boolean } {
  const segments: Piece[][] = [];
  let current: Piece[] = [];
  for (const [index, piece] of path.entries()) {
    if (piece.type === "text") {
      for (const [position, text] of piece.text.split("/").entries()) {
        if (position > 0) segments.push(current.splice(0));
        if (text !== "") current.push({ type: "text", text });
      }
    } else if (piece.lead === "/" || spansSegments(piece)) {
      if (beginsSegment(path.slice(index))) segments.push(current);
      return { segments, isWhole: false };
    } else {
      current = [...current, piece];
    }
  }
  return { segments: [...segments, current], isWhole: true };
}

function soleString([piece, more]: readonly Piece[]): Variable | undefined {
  const isSole = !more && piece?.type === "slot" && piece.lead === "";
  return isSole && piece.variable.shape === "string" ? piece.variable : undefined;
}

function keysOf(segments: readonly Piece[][]): string[] {
  const spell = (piece: Piece): string => (piece.type === "text" ? piece.text : "x");
  const sample = segments.map((pieces) => pieces.map(spell).join("")).join("/");
  return foldOrigin(sample, findOrigin(sample)).split("/");
}

function insert(root: Node, route: Route): void {
  const { segments, isWhole } = leadingSegments(route.path);
  const keys = keysOf(segments);
  const variables: Variable[] = [];
  let node = root;
  let fork: Node | undefined;
  for (const [index, pieces] of segments.entries()) {
    const variable = soleString(pieces);
    if (variable) {
      variables.push(variable);
      node = node.variable ??= new Node();
    } else if (pieces.some(({ type }) => type !== "text")) {
      fork ??= node;
      node = node.mixed ??= new Node();
    } else {
      const key = keys[index] as string;
      const child = node.fixed?.get(key) ?? new Node();
      (node.fixed ??= new Map()).set(key, child);
      node = child;
    }
  }
  if (!isWhole) fork ??= node;
  if (!fork) {
    (node.leaves ??= []).push({ route, variables });
    return;
  }
  (node.others ??= []).push(route);
  fork.isFork = true;
  fork.hasRival ||= route.path.some(isOptional);
}

export function buildTree(routes: readonly Route[]): Node {
  const root = new Node();
  const scored = routes.map((route) => ({ route, scores: scoreTies(route) }));
  scored.sort((a, b) => compareScores(a.scores, b.scores));
  for (const { route } of scored) insert(root, route);
  return root;
}

/** The routes that a normalised path with a folded origin may match. */
export function findCandidates(root: Node, path: string): Route[] {
  const routes: Route[] = [];
  const waiting: [Node, number][] = [[root, 0]];
  for (const [node, start] of waiting) {
    for (const route of node.others ?? []) routes.push(route);
    if (start > path.length) {
      for (const { route } of node.leaves ?? []) routes.push(route);
      continue;
    }
    const slash = path.indexOf("/", start);
    const end = slash < 0 ? path.length : slash;
    for (const child of [node.fixed?.get(path.slice(start, end)), node.mixed, node.variable]) {
      if (child) waiting.push([child, end + 1]);
    }
  }
  return routes;
}
