// A template flattened to one step for each variable, which expands faster than its parts do.
import type { Part, Span, VariableSpec } from "../types/syntax.ts";
import type { ExpandOptions } from "../types/values.ts";
import { encodeAscii, encodeReserved } from "./encode.ts";
import { expandVariable, requireBehaviour } from "./expression.ts";
import { givenValue } from "./lookup.ts";
import type { Behaviour } from "./operators.ts";
import { type Bound, readValue, toDefined } from "./values.ts";

interface Step {
  /** The fixed text before an expression. Undefined for its later variables. */
  readonly text: string | undefined;
  readonly name: string;
  /** Whether it is all of `{name}`, where a string expands to no more than its encoding. */
  readonly isSimple: boolean;
  readonly variable: VariableSpec;
  readonly behaviour: Behaviour;
  next: Step | undefined;
}

export interface Plan {
  readonly first: Step | undefined;
  readonly tail: string;
}

/** The part of a URI that a variable wrote, with its operator's character. */
export interface Written extends Span {
  readonly variable: VariableSpec;
  readonly behaviour: Behaviour;
}

const NON_ASCII = /[\u0080-\uffff]/;

export function toPlan(template: string, parts: readonly Part[]): Plan {
  const isAscii = !NON_ASCII.test(template);
  let first: Step | undefined;
  let last: Step | undefined;
  let text: string | undefined = "";
  for (const part of parts) {
    if (part.type === "literal") {
      text = isAscii ? part.text : encodeReserved(part.text);
      continue;
    }
    const behaviour = requireBehaviour(part);
    const isBare = part.operator === "" && part.variables.length === 1;
    for (const variable of part.variables) {
      const isSimple = isBare && variable.prefix === undefined;
      const step = { text, name: variable.name, isSimple, variable, behaviour, next: undefined };
      if (last) last.next = step;
      else first = step;
      last = step;
      text = undefined;
    }
    text = "";
  }
  return { first, tail: text };
}

/** The fast path, for an expansion with no options. */
export function expandPlainly({ first, tail }: Plan, values: object): string {
  let uri = "";
  let lead = "";
  for (let step = first; step !== undefined; step = step.next) {
    const { text, name } = step;
    const own = Object.hasOwn(values, name) ? (values as Record<string, unknown>)[name] : undefined;
    if (text !== undefined) {
      uri = step === first ? text : uri + text;
      const quick = step.isSimple && typeof own === "string" ? encodeAscii(own) : undefined;
      if (quick !== undefined) {
        uri += quick;
        continue;
      }
      lead = step.behaviour.first;
    }
    const { variable, behaviour } = step;
    const value = typeof own === "string" ? own : toDefined(givenValue(values, name), variable);
    if (value === undefined) continue;
    uri += lead + expandVariable(value, variable, behaviour);
    lead = behaviour.separator;
  }
  return tail.length > 0 ? uri + tail : uri;
}

export function expandPlan(
  { first, tail }: Plan,
  values: object,
  options: ExpandOptions | undefined,
  bound?: Bound,
  written?: Written[],
): string {
  let uri = "";
  let lead = "";
  for (let step = first; step !== undefined; step = step.next) {
    const { text, name, variable, behaviour } = step;
    if (text !== undefined) {
      uri += text;
      lead = behaviour.first;
    }
    const value = bound?.get(name) ?? readValue(values, variable, options);
    const start = uri.length;
    if (value !== undefined) {
      uri += lead + expandVariable(value, variable, behaviour, options?.encode);
      lead = behaviour.separator;
    }
    written?.push({ variable, behaviour, start, end: uri.length });
  }
  return uri + tail;
}
