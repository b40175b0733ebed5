import { endOfRun, UNRESERVED } from "../characters.ts";
import { explainReservedOperator } from "../diagnose/expression.ts";
import type { ExpandOptions, Expression, VariableSpec } from "../types.ts";
import { encodeReserved, encodeUnreserved, takePrefix } from "./encode.ts";
import { type Behaviour, behaviourOf } from "./operators.ts";
import { type Bound, checkSurrogates, type Defined, invalidValue } from "./values.ts";
import { readValue, ValueFault } from "./values.ts";

function encode(text: string, { allowsReserved }: Behaviour): string {
  return allowsReserved ? encodeReserved(text) : encodeUnreserved(text);
}

function withName(name: string, encoded: string, { ifEmpty }: Behaviour): string {
  return encoded === "" ? name + ifEmpty : `${name}=${encoded}`;
}

function expandString(value: string, variable: VariableSpec, behaviour: Behaviour): string {
  const { name, prefix } = variable;
  let text = prefix === undefined ? value : takePrefix(value, prefix, behaviour.allowsReserved);
  // Most values need no encoding at all.
  if (endOfRun(text, 0, UNRESERVED) < text.length) {
    text = encode(checkSurrogates(text, variable), behaviour);
  }
  return behaviour.named ? withName(name, text, behaviour) : text;
}

export function isList(value: Defined): value is readonly string[] {
  return Array.isArray(value);
}

/** One defined variable, without the operator's first character or separator before it. */
export function expandVariable(
  value: Defined,
  variable: VariableSpec,
  behaviour: Behaviour,
): string {
  if (typeof value === "string") return expandString(value, variable, behaviour);
  const { name, prefix, explode } = variable;
  if (prefix !== undefined) {
    const what = `is a ${isList(value) ? "list" : "map"}, but a prefix applies only to a string`;
    throw invalidValue(variable, what, `Give a string, or remove ":${prefix}".`);
  }
  const { named, separator } = behaviour;
  if (!explode) {
    const members = isList(value) ? value : [...value].flat();
    const text = members.map((member) => encode(member, behaviour)).join(",");
    return named ? `${name}=${text}` : text;
  }
  if (isList(value))
    return value.map((item) => expandString(item, variable, behaviour)).join(separator);
  return Array.from(value, (pair) => {
    const [key, item] = [encode(pair[0], behaviour), encode(pair[1], behaviour)];
    return named ? withName(key, item, behaviour) : `${key}=${item}`;
  }).join(separator);
}

export function requireBehaviour({ operator, start }: Expression): Behaviour {
  const behaviour = behaviourOf(operator);
  if (!behaviour) throw new ValueFault(explainReservedOperator(operator, start + 1));
  return behaviour;
}

export function expandExpression(
  expression: Expression,
  values: object,
  options: ExpandOptions | undefined,
  bound?: Bound,
): string {
  const behaviour = requireBehaviour(expression);
  let expansion = "";
  let lead = behaviour.first;
  for (const variable of expression.variables) {
    const value = bound?.get(variable.name) ?? readValue(values, variable, options);
    if (value === undefined) continue;
    expansion += lead + expandVariable(value, variable, behaviour);
    lead = behaviour.separator;
  }
  return expansion;
}
