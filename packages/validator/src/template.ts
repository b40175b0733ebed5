import { operatorLevel } from "./scanner.ts";
import type { Expression, Level, Part } from "./types.ts";

function expressionLevel({ operator, variables }: Expression): Level {
  if (variables.some(({ explode, prefix }) => explode || prefix !== undefined)) return 4;
  const level = operator === "" ? 1 : operatorLevel(operator.charCodeAt(0));
  return variables.length > 1 && level < 3 ? 3 : level;
}

/** A valid template, as `parse` returns it. */
export class Template {
  /** The literals and expressions in order. Their spans cover the whole text. */
  readonly parts: readonly Part[];
  readonly #text: string;

  constructor(text: string, parts: readonly Part[]) {
    this.#text = text;
    this.parts = parts;
  }

  /** Each variable's name once, in order of first use. */
  get variables(): readonly string[] {
    const names = new Set<string>();
    for (const part of this.parts) {
      if (part.type === "expression") for (const { name } of part.variables) names.add(name);
    }
    return [...names];
  }

  /** The lowest level whose syntax covers the template. */
  get level(): Level {
    let level: Level = 1;
    for (const part of this.parts) {
      if (part.type === "expression") level = Math.max(level, expressionLevel(part)) as Level;
    }
    return level;
  }

  toString(): string {
    return this.#text;
  }
}
