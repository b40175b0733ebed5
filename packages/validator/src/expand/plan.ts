// A template flattened to one step for each variable, which expands faster than its parts do.
import type { Part, VariableSpec } from "../types/syntax.ts";
import type { ExpandOptions } from "../types/values.ts";
import { encodeAscii, encodeReserved } from "./encode.ts";
import { expandVariable, requireBehaviour } from "./expression.ts";
import type { Behaviour } from "./operators.ts";
import { type Bound, ownValue, readValue, toDefined } from "./values.ts";

interface Step {
  /** The fixed text before an expression. Undefined for its later variables. */
  readonly text: string | undefined;
  readonly name: string;
  /** Whether a string expands to no more than its encoding. */
  readonly isSimple: boolean;
  readonly variable: VariableSpec;
  readonly behaviour: Behaviour;
  readonly next: Step | undefined;
}

export interface Plan {
  readonly first: Step | undefined;
  readonly tail: string;
}

const NON_ASCII = /[\u0080-\uffff]/;

export function toPlan(template: string, parts: readonly Part[]): Plan {
  const isAscii = !NON_ASCII.test(template);
  const literalAt = (index: number): string => {
    const part = index < 0 ? undefined : parts[index];
    return part?.type !== "literal" ? "" : isAscii ? part.text : encodeReserved(part.text);
  };
  let next: Step | undefined;
  for (let index = parts.length - 1; index >= 0; index--) {
    const part = parts[index];
    if (part?.type !== "expression") continue;
    const behaviour = requireBehaviour(part);
    for (let position = part.variables.length - 1; position >= 0; position--) {
      const variable = part.variables[position] as VariableSpec;
      const text = position === 0 ? literalAt(index - 1) : undefined;
      const isSimple =
        !behaviour.named && !behaviour.allowsReserved && variable.prefix === undefined;
      next = { text, name: variable.name, isSimple, variable, behaviour, next };
    }
  }
  return { first: next, tail: literalAt(parts.length - 1) };
}

export function expandPlan(
  { first, tail }: Plan,
  values: object,
  options: ExpandOptions | undefined,
  bound?: Bound,
): string {
  const isDirect = options === undefined && bound === undefined && !(values instanceof Map);
  let uri = "";
  let lead = "";
  for (let step = first; step !== undefined; step = step.next) {
    const { text, name, variable, behaviour } = step;
    if (text !== undefined) {
      uri += text;
      lead = behaviour.first;
    }
    const value = isDirect
      ? toDefined(ownValue(values, name), variable)
      : (bound?.get(name) ?? readValue(values, variable, options));
    if (value === undefined) continue;
    const quick = step.isSimple && typeof value === "string" ? encodeAscii(value) : undefined;
    if (lead.length > 0) uri += lead;
    uri += quick ?? expandVariable(value, variable, behaviour);
    lead = behaviour.separator;
  }
  return tail.length > 0 ? uri + tail : uri;
}
