import type { Match, MatchedValue, MatchOptions } from "../types/values.ts";
import { parse } from "./parse.ts";
import type { Template } from "./template.ts";

/**
 * Every template that matches `uri`, the most specific first: the one with the most fixed
 * characters, and among equals the one given first. Parse the templates once to match often.
 */
export function matchAll<Candidate extends Template | string, Type = MatchedValue>(
  templates: Iterable<Candidate>,
  uri: string,
  options?: MatchOptions<Type>,
): { template: Candidate; values: Match<string, Type> }[] {
  const matches = [];
  for (const template of templates) {
    const parsed: Template = typeof template === "string" ? parse<string>(template) : template;
    const values = parsed.match(uri, options);
    if (values) matches.push({ template, values, specificity: parsed.staticLength });
  }
  return matches
    .sort((a, b) => b.specificity - a.specificity)
    .map(({ template, values }) => ({ template, values }));
}
