import { type Expression, isValid, type Operator } from "@uri-template-lint/validator";
import type { Level, Part, VariableSpec } from "@uri-template-lint/validator";
import { expressionsOf } from "@uri-template-lint/validator/internal";
import { count, element, fillList, visible } from "../ui/dom.ts";

/** An expression has the same colour in the template, the parts, the fields and the URL. */
export type Coloured = Expression & { readonly colour: string };

const COLOURS = 5;

const OPERATORS: Partial<Record<Operator, string>> = {
  "": "value",
  "+": "value, keeps / ? # &",
  "#": "fragment",
  ".": "label after a dot",
  "/": "path segments",
  ";": "path parameters",
  "?": "query",
  "&": "more of the query",
};

export const LEVELS: Record<Level, string> = {
  1: "Level 1 has fixed text and simple values.",
  2: "Level 2 adds the operators + and #.",
  3: "Level 3 adds the operators . / ; ? & and lists of variables.",
  4: "Level 4 adds the modifiers * and :n.",
};

/** Reads each pair of braces by itself, so that a fault elsewhere takes no colour or field away. */
export function soundExpressions(text: string): Coloured[] {
  return [...text.matchAll(/\{[^{}]*\}/g)].flatMap(({ 0: braced, index }, position) =>
    (isValid(braced) ? expressionsOf(braced) : []).map((expression) => ({
      ...expression,
      start: index,
      end: index + braced.length,
      colour: `colour-${position % COLOURS}`,
    })),
  );
}

function describeModifier({ name, explode, prefix }: VariableSpec): string[] {
  if (explode) return [`${name} item by item`];
  return prefix === undefined ? [] : [`${name} cut to ${count(prefix, "character")}`];
}

function describe(part: Part): string {
  if (part.type === "literal") return "fixed text";
  return [OPERATORS[part.operator], ...part.variables.flatMap(describeModifier)].join(" · ");
}

export function colourFinder(expressions: readonly Coloured[]): (part: Part) => string {
  const colours = new Map(expressions.map(({ start, colour }) => [start, colour]));
  return ({ start }) => colours.get(start) ?? "literal";
}

export function showParts(
  list: HTMLElement,
  text: string,
  parts: readonly Part[],
  expressions: readonly Coloured[],
): void {
  const colourOf = colourFinder(expressions);
  fillList(list, parts, (part) =>
    element(
      "li",
      { class: colourOf(part) },
      element("code", {}, visible(text.slice(part.start, part.end))),
      element("span", {}, describe(part)),
    ),
  );
}
