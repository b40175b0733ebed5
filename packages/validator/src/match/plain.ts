// The fast path: one pass for fixed text, whole segments and a query in the template's own order.
// It only ever accepts, and leaves everything else to the search.
import { codeAt, isIn, UNRESERVED } from "../grammar/characters.ts";
import type { Expression, Part } from "../types/syntax.ts";
import { decodeReserved, isEncodable, normalise } from "./normalise.ts";

interface PlainStep {
  /** Fixed text before the variable. */
  readonly text: string;
  /** In its place once the expression has written something. */
  readonly laterText: string;
  readonly name: string | undefined;
  readonly isOptional: boolean;
  readonly isFirst: boolean;
  /** A last `{+x}`, which takes the rest of the path. */
  readonly isRest: boolean;
  /** The fixed text after the variable, where a value could begin like it, as in `{a}.{b}`. */
  readonly stop: string | undefined;
}

export type PlainSteps = readonly PlainStep[];

const PERCENT = 0x25;
const SLASH = 0x2f;

function required(text: string, name?: string, isRest = false, following?: Part): PlainStep {
  const next = following?.type === "literal" ? following.text : "";
  const stop = isIn(codeAt(next, 0), UNRESERVED) ? next : undefined;
  return { text, laterText: text, name, isOptional: false, isFirst: true, isRest, stop };
}

/** What is not among these steps can only be left out. */
function optionalSteps({ operator, variables }: Expression): PlainStep[] {
  if (operator === "#" || variables.some((spec) => spec.explode || spec.prefix !== undefined)) {
    return [];
  }
  return variables.map(({ name }, index) => ({
    text: operator === "/" ? "/" : `${operator}${name}=`,
    laterText: operator === "/" ? "/" : `&${name}=`,
    name,
    isOptional: true,
    isFirst: index === 0,
    isRest: false,
    stop: undefined,
  }));
}

export function toPlainSteps(parts: readonly Part[]): PlainSteps | undefined {
  const steps: PlainStep[] = [];
  const names = new Set<string>(["__proto__"]);
  let text = "";
  let mayOnlyEnd = false;
  let inQuery = false;
  for (const [index, part] of parts.entries()) {
    // The search reads whatever else follows a parameter as a part of its value.
    const goesOn = part.type === "expression" && (part.operator === "&" || part.operator === "#");
    if (mayOnlyEnd || (inQuery && !goesOn)) return undefined;
    if (part.type === "literal") {
      text = part.text;
      continue;
    }
    const { operator, variables } = part;
    if (variables.some(({ name }) => names.size === names.add(name).size)) return undefined;
    const [first] = variables;
    const isBare = first && variables.length === 1 && !first.explode && first.prefix === undefined;
    const following = parts[index + 1];
    if (isBare && (operator === "" || (operator === "+" && !following))) {
      steps.push(required(text, first.name, operator === "+", following));
    } else if (operator !== "" && "/?&#".includes(operator)) {
      if (operator === "?" && /[?#]/.test(text + steps.map((step) => step.text).join("")))
        return undefined;
      const optional = optionalSteps(part);
      if (text !== "") steps.push(required(text));
      steps.push(...optional);
      mayOnlyEnd = optional.length === 0;
      inQuery = operator !== "/";
    } else {
      return undefined;
    }
    text = "";
  }
  if (text !== "") steps.push(required(text));
  return steps;
}

function decodeOrRefuse(text: string, isRest: boolean): string | undefined {
  if (isRest) return isEncodable(text) ? decodeReserved(normalise(text)) : undefined;
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

export function matchPlain(steps: PlainSteps, uri: string): Record<string, string> | undefined {
  const values: Record<string, string> = {};
  let offset = 0;
  let hasWritten = false;
  for (const step of steps) {
    if (step.isFirst) hasWritten = false;
    const text = hasWritten ? step.laterText : step.text;
    if (uri.slice(offset, offset + text.length) !== text) {
      if (step.isOptional) continue;
      return undefined;
    }
    offset += text.length;
    if (step.name === undefined) continue;

    const start = offset;
    let isEncoded = false;
    for (; offset < uri.length; offset++) {
      const code = uri.charCodeAt(offset);
      if (code === PERCENT) isEncoded = true;
      else if (!isIn(code, UNRESERVED) && !(step.isRest && code === SLASH)) break;
    }
    if (step.stop !== undefined) {
      // The search takes "%2E" for a dot, and so might stop elsewhere.
      if (isEncoded && /%(?:2[DE]|[3-7])/i.test(uri)) return undefined;
      offset = Math.max(start, uri.lastIndexOf(step.stop, offset));
    }
    const written = uri.slice(start, offset);
    const value = isEncoded ? decodeOrRefuse(written, step.isRest) : written;
    if (!value) return undefined;
    values[step.name] = value;
    hasWritten = true;
  }
  return offset === uri.length ? values : undefined;
}
