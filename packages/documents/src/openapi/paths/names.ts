// What the placeholders of a path stand for, given the parameters that are declared beside it.
import type { Span } from "@uri-template-lint/validator";
import {
  type ForeignPlaceholder,
  readForeignName,
  readSubstitution,
  translateRouterSyntax,
} from "./foreign.ts";
import type { Piece } from "./routers.ts";
import type { PathItem, PathParameters, PathSite } from "./sites.ts";

interface PathName extends Span {
  /** As written, without braces. */
  readonly written: string;
  /** The parameters that it stands for, unless one is named exactly `written`. */
  readonly names: readonly string[];
  readonly needsParameter: boolean;
  readonly foreign: ForeignPlaceholder | undefined;
}

/** Names what a router leaves nameless: after a parameter that has no other use, if there is one. */
function createNamer(used: Set<string>, declared: ReadonlySet<string>): (piece: Piece) => string {
  const spare = [...declared].filter((name) => !used.has(name)).reverse();
  let count = 1;
  return ({ origin }) => {
    const stem = origin === "wildcard" ? "path" : "id";
    let name = spare.pop() ?? stem;
    while (used.has(name)) name = `${stem}${++count}`;
    used.add(name);
    return name;
  };
}

function readNames({ text, template, item, hostNames }: PathSite): PathName[] {
  const lists = [item.shared, ...item.operations];
  const declared = new Set(lists.flatMap((list) => list.declared.map(({ name }) => name)));
  const isComplete = lists.every((list) => list.isComplete);
  const delimiter = text[template.pathEnd] === "?" ? template.pathEnd : text.length;

  const braced = template.placeholders.map((placeholder): PathName => {
    const { name, start, end } = placeholder;
    const foreign = declared.has(name)
      ? undefined
      : (readSubstitution(text, placeholder) ?? readForeignName(name, placeholder));
    const isParameter = foreign?.origin !== "rfc6570-query" && foreign?.origin !== "substitution";
    return {
      start,
      end,
      written: name,
      // AWS pairs `{proxy+}` with a parameter named `proxy`.
      names: foreign?.names ?? [name.replace(/(?<=.)\+$/, "")],
      needsParameter: start < delimiter && isParameter,
      // A parameter out of reach may have this very name.
      foreign: isComplete ? foreign : undefined,
    };
  });
  if (template.routerSyntax.length === 0) return braced;

  const named = template.routerSyntax.flat().map(({ name }) => name ?? "");
  const used = new Set([...braced.flatMap(({ names }) => names), ...named, ...hostNames]);
  const nameFor = createNamer(used, declared);
  // `/:id` is legal as fixed text, so it accounts for a parameter but does not demand one.
  const routed = template.routerSyntax.map((pieces): PathName => {
    const foreign = translateRouterSyntax(text, pieces, nameFor);
    const { start, end, names } = foreign;
    return { start, end, written: text.slice(start, end), names, needsParameter: false, foreign };
  });
  return [...braced, ...routed];
}

const cache = new WeakMap<PathSite, readonly PathName[]>();

export function namesOf(path: PathSite): readonly PathName[] {
  let names = cache.get(path);
  if (!names) cache.set(path, (names = readNames(path)));
  return names;
}

/** The operations that are sure to have no path parameter under any of these names. */
export function operationsLacking(
  { item }: PathSite,
  names: readonly string[],
): PathItem["operations"] {
  const lacks = ({ declared, isComplete }: PathParameters): boolean =>
    isComplete && !declared.some(({ name }) => names.includes(name));
  return lacks(item.shared) ? item.operations.filter(lacks) : [];
}
