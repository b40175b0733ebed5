// A query or a fragment in a path's key. Many descriptions tell operations apart with one.
import { quote } from "@uri-template-lint/validator/internal";
import type { Fault } from "../../core/fault.ts";
import type { PathSite } from "./sites.ts";

/** The URLs that a path stands for: its text up to the suffix, without its names. */
function stemOf({ text, template }: PathSite): string {
  return text.slice(0, template.pathEnd).replace(/\{[^{}]*\}/g, "{}");
}

/** Of the paths with one stem: the first two that have each method, and the first two of all. */
type Twins = Map<string, PathSite[]>;
const ANY_METHOD = "";

const indexes = new WeakMap<readonly PathSite[], Map<string, Twins>>();

function indexByStem(paths: readonly PathSite[]): Map<string, Twins> {
  const index = new Map<string, Twins>();
  for (const path of paths) {
    const stem = stemOf(path);
    const twins = index.get(stem) ?? new Map<string, PathSite[]>();
    index.set(stem, twins);
    for (const method of [ANY_METHOD, ...path.item.operations.map(({ method }) => method)]) {
      twins.set(method, [...(twins.get(method) ?? []), path].slice(0, 2));
    }
  }
  return index;
}

/** Another path that is this one but for the suffix, and has the method. */
function findTwin(path: PathSite, method: string): PathSite | undefined {
  let index = indexes.get(path.siblings);
  if (!index) indexes.set(path.siblings, (index = indexByStem(path.siblings)));
  return index
    .get(stemOf(path))
    ?.get(method)
    ?.find((other) => other !== path);
}

function helpFor(path: PathSite, isQuery: boolean): string {
  const twin = findTwin(path, ANY_METHOD);
  const declare = isQuery ? `, and declare its parameters with "in: query"` : "";
  if (!twin) return `Remove the ${isQuery ? "query" : "fragment"}${declare}.`;

  const stem = quote(path.text.slice(0, path.template.pathEnd));
  for (const { method } of path.item.operations) {
    const rival = findTwin(path, method);
    if (!rival) continue;
    const how = isQuery ? `a parameter with "in: query"` : "a parameter or the body";
    return `It alone tells this ${method} from that of ${quote(rival.text)}. Merge them into one operation under ${stem}, where ${how} says which is meant.`;
  }
  const declareQuery = isQuery ? `, and declare the query's parameters with "in: query"` : "";
  return `It alone tells this path from ${quote(twin.text)}. Put the operations of both under ${stem}${declareQuery}.`;
}

export function findQueryOrFragment(path: PathSite): Fault | undefined {
  const { text, pathEnd } = path.template;
  if (pathEnd === text.length) return undefined;
  const isQuery = text[pathEnd] === "?";
  return {
    start: pathEnd,
    end: text.length,
    message: isQuery
      ? `"?" begins a query, which is not part of a path.`
      : `"#" begins a fragment, which is not part of a path and never reaches the server.`,
    help: helpFor(path, isQuery),
  };
}
