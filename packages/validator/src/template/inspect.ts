// Facts about a template that follow from its parts.
import { operatorLevel } from "../grammar/scanner.ts";
import type { Expression, Level, Part } from "../types/syntax.ts";

function expressionLevel({ operator, variables }: Expression): Level {
  if (variables.some(({ explode, prefix }) => explode || prefix !== undefined)) return 4;
  const level = operator === "" ? 1 : operatorLevel(operator.charCodeAt(0));
  return variables.length > 1 && level < 3 ? 3 : level;
}

export function levelOf(parts: readonly Part[]): Level {
  let level: Level = 1;
  for (const part of parts) {
    if (part.type === "expression") level = Math.max(level, expressionLevel(part)) as Level;
  }
  return level;
}

export function namesIn(parts: readonly Part[]): Set<string> {
  const names = new Set<string>();
  for (const part of parts) {
    if (part.type === "expression") for (const { name } of part.variables) names.add(name);
  }
  return names;
}

/** A URI of the template's shape, with a letter for each expression's values. */
function sampleOf(parts: readonly Part[]): string {
  return parts
    .map((part) => (part.type === "literal" ? part.text : `${part.operator.replace("+", "")}x`))
    .join("");
}

export function hasScheme(parts: readonly Part[]): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(sampleOf(parts));
}

export function hasHost(parts: readonly Part[]): boolean {
  return /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]/i.test(sampleOf(parts));
}
