// Why the variables of a template cannot be told apart in a URI.
import { diagnostic } from "../diagnose/fault.ts";
import { quote } from "../messages/quote.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Span } from "../types/syntax.ts";
import {
  type Piece,
  type Route,
  type Slot,
  spansSegments,
  type Variable,
  variablesIn,
} from "./route.ts";

function explain(first: Variable, second: Variable, reason: string, help: string): Diagnostic {
  const message = `${quote(first.name)} and ${quote(second.name)} cannot be told apart: ${reason}.`;
  return diagnostic("ambiguous-variables", second, message, help);
}

export function explainAfterQuery(text: string, at: Span): Diagnostic {
  const written = quote(text.slice(at.start, at.end));
  const message = `${written} cannot be told apart from the value of the query variable before it.`;
  return diagnostic("ambiguous-variables", at, message, "Move it before the query.");
}

function findNeighbours(pieces: readonly Piece[]): Diagnostic | undefined {
  let previous: Variable | undefined;
  for (const piece of pieces) {
    if (previous && piece.type === "slot" && piece.lead === "") {
      const help = `Put fixed text between them, or give the second a separator, as in "{/b}".`;
      return explain(previous, piece.variable, "nothing stands between them", help);
    }
    previous = variablesIn(piece).at(-1);
  }
  return undefined;
}

function repeats({ spansSegments, variable, separator }: Slot, mark: string): boolean {
  return (spansSegments && mark === "/") || (variable.shape !== "string" && separator === mark);
}

/** Two variables that each take any number of items, with only `mark` between them. */
function findRuns(pieces: readonly Piece[], mark: string): Diagnostic | undefined {
  let open: Variable | undefined;
  for (const piece of pieces) {
    if (piece.type === "text" && piece.text.replaceAll(mark, "") !== "") open = undefined;
    if (piece.type !== "slot" || !repeats(piece, mark)) continue;
    if (open && (piece.lead === "" || piece.lead === mark)) {
      const reason = `each takes any number of ${mark === "/" ? "segments" : "items"}`;
      const help = "Put a fixed word between them, or let one of them take a single value.";
      return explain(open, piece.variable, reason, help);
    }
    open = piece.variable;
  }
  return undefined;
}

function findRivals([first, second]: readonly Variable[]): Diagnostic | undefined {
  const reason = "each takes the parameters that are left over";
  return first && second && explain(first, second, reason, "Keep only one of them.");
}

function openMaps(variables: readonly Variable[]): Variable[] {
  return variables.filter(({ shape, explode }) => shape === "map" && explode);
}

function findIn(pieces: readonly Piece[]): (Diagnostic | undefined)[] {
  return [
    findNeighbours(pieces),
    ...["/", ".", ","].map((mark) => findRuns(pieces, mark)),
    ...pieces.map((piece) => findRivals(openMaps(variablesIn(piece)))),
  ];
}

export function findAmbiguity({ path, query, fragment = [] }: Route): Diagnostic | undefined {
  const { required = [], optional = [] } = query ?? {};
  const wholeQueries = required.flatMap(({ key, pieces }) =>
    key === undefined ? pieces.filter(spansSegments).slice(0, 1).flatMap(variablesIn) : [],
  );
  return [
    ...[path, ...required.map(({ pieces }) => pieces), fragment].flatMap(findIn),
    findRivals([...wholeQueries, ...openMaps(optional)]),
  ].find((found) => found !== undefined);
}
