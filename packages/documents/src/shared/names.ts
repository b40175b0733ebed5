// Pairs the names in a template with those that are declared for it.
import type { Span } from "@uri-template-lint/validator";
import { expressionsOf, nearest } from "@uri-template-lint/validator/internal";
import type { Placeholder } from "./placeholders.ts";

/** A name in a template. The span is that of the name alone. */
export interface Use extends Span {
  readonly name: string;
}

export type Names = ReadonlyMap<string, unknown>;

/** A near spelling is sought among this many names, which keeps the time linear. */
const MAX_CANDIDATES = 500;

/** The variables of a valid RFC 6570 template. */
export function usesInTemplate(text: string): Use[] {
  return expressionsOf(text)
    .flatMap(({ variables }) => variables)
    .map(({ name, start }) => ({ name, start, end: start + name.length }));
}

export function toUse({ name, start, end }: Placeholder): Use {
  return { name, start: start + 1, end: end - 1 };
}

function spareNames(scopes: readonly Names[], used: ReadonlySet<string>): string[] {
  const spare: string[] = [];
  for (const scope of scopes) {
    for (const name of scope.keys()) {
      if (!used.has(name) && spare.push(name) === MAX_CANDIDATES) return spare;
    }
  }
  return spare;
}

/** The first use of each name that no scope has, with the unused name that was probably meant. */
export function findUndeclared<Named extends { readonly name: string }>(
  uses: readonly Named[],
  scopes: readonly Names[],
): (Named & { readonly meant: string | undefined })[] {
  const used = new Set<string>();
  const undeclared = uses
    .filter(({ name }) => used.size < used.add(name).size)
    .filter(({ name }) => !scopes.some((scope) => scope.has(name)));
  const spare = undeclared.length > 0 ? spareNames(scopes, used) : [];
  return undeclared.map((use) => ({ ...use, meant: nearest(use.name, spare) }));
}
