import { nearest } from "@uri-template-lint/validator/internal";
import type { Placeholder } from "../placeholders.ts";
import type { ServerSite } from "./sites.ts";

interface ServerNames {
  /** The first use of each name with no variable, and the variable that was probably meant. */
  readonly undeclared: readonly (Placeholder & { readonly meant: string | undefined })[];
  /** Variables that no name uses or was meant to use. */
  readonly unused: readonly string[];
}

/** Compares a URL's names with its variables. A broken URL has no names that can be trusted. */
export function compareNames({ template, variables }: ServerSite): ServerNames {
  if (template.fault || !variables) return { undeclared: [], unused: [] };
  const used = new Set<string>();
  const firstUses = template.placeholders.filter(({ name }) => used.size < used.add(name).size);
  const spare = [...variables.keys()].filter((name) => !used.has(name));
  const undeclared = firstUses
    .filter(({ name }) => !variables.has(name))
    .map((placeholder) => ({ ...placeholder, meant: nearest(placeholder.name, spare) }));
  const misspelt = new Set(undeclared.map(({ meant }) => meant));
  return { undeclared, unused: spare.filter((name) => !misspelt.has(name)) };
}
