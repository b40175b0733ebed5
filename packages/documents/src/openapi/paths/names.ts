// What the placeholders of a path stand for, given the parameters that are declared beside it.
import { readForeignName, readSubstitution, translateRouterSyntax } from "./foreign.ts";
import type { Piece } from "./routers.ts";
import type { PathItem, PathName, PathParameters, PathSite } from "./sites.ts";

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
  const declared = new Set<string>();
  let isComplete = true;
  for (const list of [item.shared, ...item.operations]) {
    for (const { name } of list.declared) declared.add(name);
    isComplete &&= list.isComplete;
  }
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
      names: foreign?.names ?? [name.length > 1 && name.endsWith("+") ? name.slice(0, -1) : name],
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

export function namesOf(path: PathSite): readonly PathName[] {
  return (path.names ??= readNames(path));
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
