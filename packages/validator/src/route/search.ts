// The general way to match: read the URI by every route that it may fit, and rank those that do.
import { isEncodable } from "../match/normalise.ts";
import { findOrigin, foldOrigin } from "./origin.ts";
import type { Sections } from "./read.ts";
import type { Route } from "./route.ts";
import { compareScores, scoreSegments, scoreTies } from "./specificity.ts";
import { toSubject } from "./subject.ts";
import { findCandidates, type Node } from "./tree.ts";
import { hasRawParentSegment, type Reading } from "./values.ts";

export interface Found {
  template: unknown;
  index: number;
  values: Reading;
}

function findPathEnd(uri: string): number {
  const end = uri.search(/[?#]/);
  return end < 0 ? uri.length : end;
}

/** A quick no, for the routes that the tree cannot tell apart. */
function lacksText({ path }: Route, text: string, lowered: string | undefined): boolean {
  return path.some(
    (piece) =>
      piece.type === "text" &&
      !text.includes(piece.text) &&
      !lowered?.includes(piece.text.toLowerCase()),
  );
}

function writesParentSegment({ path }: Route): boolean {
  const sample = path.map((piece) => (piece.type === "text" ? piece.text : `${piece.lead}x`));
  return hasRawParentSegment(sample.join(""));
}

export function searchAll(root: Node, sections: Sections, uri: string): Found[] {
  const pathEnd = findPathEnd(uri);
  const path = toSubject(uri.slice(0, pathEnd));
  if (path.offsets && !isEncodable(path.raw)) return [];
  // Two values could share the dots between them, so the path is judged as a whole too.
  const climbs = !sections.reader.settings.allowDotSegments && hasRawParentSegment(path.raw);
  const origin = findOrigin(path.text);
  const lowered = origin.end > 0 ? path.text.toLowerCase() : undefined;

  const matches = [];
  for (const route of findCandidates(root, foldOrigin(path.text, origin))) {
    if (lacksText(route, path.text, lowered) || (climbs && !writesParentSegment(route))) continue;
    const values: Reading = {};
    const cuts = sections.readPath(route, path, origin, values);
    if (cuts && sections.readRest(route, uri, pathEnd, values))
      matches.push({ route, cuts, values });
  }
  return matches
    .map(({ route, cuts, values }) => ({
      found: { template: route.template, index: route.index, values },
      scores: matches.length > 1 ? scoreSegments(path.text, cuts).concat(scoreTies(route)) : [],
    }))
    .sort((a, b) => compareScores(a.scores, b.scores))
    .map(({ found }) => found);
}
