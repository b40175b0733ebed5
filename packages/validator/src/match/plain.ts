// The fast path: one pass for the common case of fixed text and whole segments that need no
// decoding. It only ever accepts, and leaves everything else to the search.
import { endOfRun, UNRESERVED } from "../characters.ts";
import type { Part } from "../types.ts";

interface PlainStep {
  /** Fixed text before the variable. */
  readonly text: string;
  readonly name: string | undefined;
  /** The step may be left out where the URI has ended. */
  readonly isOptional: boolean;
}

export type PlainSteps = readonly PlainStep[];

/** Matches no URI, so that such a step can only be left out. */
const NEVER = "{";

export function toPlainSteps(parts: readonly Part[]): PlainSteps | undefined {
  const steps: PlainStep[] = [];
  const names = new Set<string>(["__proto__"]);
  let text = "";
  for (const part of parts) {
    if (part.type === "literal") {
      text = part.text;
      continue;
    }
    const { operator, variables } = part;
    if (variables.some(({ name }) => names.size === names.add(name).size)) return undefined;
    const [first] = variables;
    const isBare = first && variables.length === 1 && !first.explode && first.prefix === undefined;
    if (operator === "" && isBare) {
      steps.push({ text, name: first.name, isOptional: false });
    } else if (operator !== "" && "/?&#".includes(operator)) {
      if (text !== "") steps.push({ text, name: undefined, isOptional: false });
      const isSegment = operator === "/" && isBare;
      steps.push({ text: isSegment ? "/" : NEVER, name: first?.name, isOptional: true });
    } else {
      return undefined;
    }
    text = "";
  }
  if (text !== "") steps.push({ text, name: undefined, isOptional: false });
  return steps;
}

export function matchPlain(steps: PlainSteps, uri: string): Record<string, string> | undefined {
  const values: Record<string, string> = {};
  let offset = 0;
  for (const { text, name, isOptional } of steps) {
    if (isOptional && offset === uri.length) continue;
    if (text === NEVER || !uri.startsWith(text, offset)) return undefined;
    offset += text.length;
    if (name === undefined) continue;
    const end = endOfRun(uri, offset, UNRESERVED);
    if (end === offset) return undefined;
    values[name] = uri.slice(offset, end);
    offset = end;
  }
  return offset === uri.length ? values : undefined;
}
