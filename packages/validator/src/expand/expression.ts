import { explainReservedOperator } from "../diagnose/expression.ts";
import type { Expression, VariableSpec } from "../types/syntax.ts";
import type { ExpandOptions } from "../types/values.ts";
import { encodeReserved, encodeUnreserved, takePrefix } from "./encode.ts";
import { type Behaviour, BEHAVIOURS } from "./operators.ts";
import { checkSurrogates, type Defined, invalidValue, type Pair, ValueFault } from "./values.ts";

type Encoder = ExpandOptions["encode"];

function encode(text: string, variable: VariableSpec, behaviour: Behaviour, own: Encoder): string {
  const encoded: unknown = own?.(text, variable.name);
  if (typeof encoded === "string") return encoded;
  if (encoded !== undefined) {
    throw new TypeError(`The option "encode" must return a string, or undefined for the default.`);
  }
  try {
    return behaviour.allowsReserved ? encodeReserved(text) : encodeUnreserved(text);
  } catch (error) {
    checkSurrogates(text, variable);
    throw error;
  }
}

function withName(name: string, encoded: string, { ifEmpty }: Behaviour): string {
  return encoded === "" ? name + ifEmpty : `${name}=${encoded}`;
}

function expandString(
  value: string,
  variable: VariableSpec,
  behaviour: Behaviour,
  encoder: Encoder,
): string {
  const { name, prefix } = variable;
  const text = prefix === undefined ? value : takePrefix(value, prefix, behaviour.allowsReserved);
  const encoded = encode(text, variable, behaviour, encoder);
  return behaviour.named ? withName(name, encoded, behaviour) : encoded;
}

export function isList(value: Defined): value is readonly string[] {
  return Array.isArray(value);
}

function pairsOf(map: Exclude<Defined, string | readonly string[]>): readonly Pair[] {
  return "pairs" in map ? map.pairs : [...map];
}

/** One defined variable, without the operator's first character or separator before it. */
export function expandVariable(
  value: Defined,
  variable: VariableSpec,
  behaviour: Behaviour,
  encoder?: Encoder,
): string {
  return typeof value === "string"
    ? expandString(value, variable, behaviour, encoder)
    : expandComposite(value, variable, behaviour, encoder);
}

function expandComposite(
  value: Exclude<Defined, string>,
  variable: VariableSpec,
  behaviour: Behaviour,
  encoder: Encoder,
): string {
  const { name, prefix, explode } = variable;
  if (prefix !== undefined) {
    const what = `is a ${isList(value) ? "list" : "map"}, but a prefix applies only to a string`;
    throw invalidValue(variable, what, `Give a string, or remove ":${prefix}".`);
  }
  const { named, separator } = behaviour;
  const write = (text: string): string => encode(text, variable, behaviour, encoder);
  if (!explode) {
    const text = (isList(value) ? value : pairsOf(value).flat()).map(write).join(",");
    return named ? `${name}=${text}` : text;
  }
  if (isList(value)) {
    return value.map((item) => expandString(item, variable, behaviour, encoder)).join(separator);
  }
  return pairsOf(value)
    .map(([key, item]) =>
      named ? withName(write(key), write(item), behaviour) : `${write(key)}=${write(item)}`,
    )
    .join(separator);
}

export function requireBehaviour({ operator, start }: Expression): Behaviour {
  const behaviour = BEHAVIOURS[operator];
  if (!behaviour) throw new ValueFault(explainReservedOperator(operator, start + 1));
  return behaviour;
}
