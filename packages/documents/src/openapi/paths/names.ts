// What the placeholders of a path stand for, given the parameters that are declared beside it.
import type { Span } from "@uri-template-lint/validator";
import { type ForeignPlaceholder, readForeignName } from "./foreign.ts";
import type { PathSite } from "./sites.ts";

interface PathName extends Span {
  /** As written, without braces. */
  readonly written: string;
  /** The parameters that it stands for, unless one is named exactly `written`. */
  readonly names: readonly string[];
  readonly needsParameter: boolean;
  readonly foreign: ForeignPlaceholder | undefined;
}

function readNames({ text, template, item }: PathSite): PathName[] {
  const lists = [item.shared, ...item.operations];
  const declared = new Set(lists.flatMap((list) => list.declared.map(({ name }) => name)));
  const isComplete = lists.every((list) => list.isComplete);
  const delimiter = text[template.pathEnd] === "?" ? template.pathEnd : text.length;

  const braced = template.placeholders.map(({ name, start, end }): PathName => {
    const foreign = declared.has(name) ? undefined : readForeignName(name, { start, end });
    return {
      start,
      end,
      written: name,
      // AWS pairs `{proxy+}` with a parameter named `proxy`.
      names: foreign?.names ?? [name.replace(/(?<=.)\+$/, "")],
      needsParameter: start < delimiter && foreign?.origin !== "rfc6570-query",
      // A parameter out of reach may have this very name.
      foreign: isComplete ? foreign : undefined,
    };
  });
  // `/:id` is legal as fixed text, so it accounts for a parameter but does not demand one.
  const routed = template.routerSegments.map((foreign): PathName => {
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
