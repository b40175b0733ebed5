import type { Span } from "@uri-template-lint/validator";
import { findUndeclared } from "../names.ts";
import type { Placeholder } from "../placeholders.ts";
import { findToolPlaceholders, outside } from "../tool-placeholders.ts";
import type { ServerSite, ServerUrl } from "./sites.ts";

export function toolPlaceholders({ url, variables }: ServerUrl): Span[] {
  return findToolPlaceholders(url.text, variables);
}

/** The first use of each name with no variable, and the variable that was probably meant. */
export function undeclaredNames(
  server: ServerUrl,
): (Placeholder & { readonly meant: string | undefined })[] {
  const { template, variables } = server;
  if (template.fault || !variables) return [];
  return findUndeclared(outside(template.placeholders, toolPlaceholders(server)), [variables]);
}

/** Variables that no name uses or was meant to use. A broken or unfinished URL may use any. */
export function unusedVariables(server: ServerSite): string[] {
  const { variables, parts = [server] } = server;
  if (parts.length === 0) return [];
  if (parts.some((part) => part.template.fault ?? toolPlaceholders(part).length > 0)) return [];
  const used = new Set([
    ...parts.flatMap(({ template }) => template.placeholders.map(({ name }) => name)),
    ...parts.flatMap((part) => undeclaredNames(part).map(({ meant }) => meant)),
  ]);
  return [...(variables?.keys() ?? [])].filter((name) => !used.has(name));
}
