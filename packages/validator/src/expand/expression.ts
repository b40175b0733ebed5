import { explainReservedOperator } from "../diagnose/expression.ts";
import type { Expression, VariableSpec } from "../types/syntax.ts";
import { encodeReserved, encodeUnreserved, takePrefix } from "./encode.ts";
import { type Behaviour, BEHAVIOURS } from "./operators.ts";
import { checkSurrogates, type Defined, invalidValue, ValueFault } from "./values.ts";

function encode(text: string, { allowsReserved }: Behaviour): string {
  return allowsReserved ? encodeReserved(text) : encodeUnreserved(text);
}

function withName(name: string, encoded: string, { ifEmpty }: Behaviour): string {
  return encoded === "" ? name + ifEmpty : `${name}=${encoded}`;
}

function expandString(value: string, variable: VariableSpec, behaviour: Behaviour): string {
  const { name, prefix } = variable;
  let text = prefix === undefined ? value : takePrefix(value, prefix, behaviour.allowsReserved);
  try {
    text = encode(text, behaviour);
  } catch (error) {
    checkSurrogates(text, variable);
    throw error;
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
  const behaviour = BEHAVIOURS[operator];
  if (!behaviour) throw new ValueFault(explainReservedOperator(operator, start + 1));
  return behaviour;
}
