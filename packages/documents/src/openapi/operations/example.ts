import { child, entries, member, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { conjuncts } from "../../json-schema/subschemas.ts";
import type { Parameter } from "../parameters/parameter.ts";

type Scalar = string | number | boolean;

/** A value that a template can expand. */
export type Example = Scalar | readonly Scalar[] | Readonly<Record<string, Scalar>>;

export function isExample(value: unknown): value is Example {
  const members = typeof value === "object" && value !== null ? Object.values(value) : [value];
  return (
    members.length > 0 && members.every((one) => /^(?:string|number|boolean)$/.test(typeof one))
  );
}

function fromSchema(schema: Node, references: References, isItem = false): Example | undefined {
  const parts = conjuncts([schema], references);
  const given = parts.flatMap(({ value }) => [
    value.example,
    member(value.examples, 0),
    value.default,
    value.const,
    member(value.enum, 0),
  ]);
  const byType = parts.map((part) => {
    const { type, minimum } = part.value;
    if (type === "integer" || type === "number") return minimum ?? 42;
    if (type === "array" && !isItem) return [fromSchema(child(part, "items"), references, true)];
    return type === "boolean" ? true : undefined;
  });
  return [...given, ...byType].find(isExample);
}

/** The parameter's own example, or else a value that its schema names or its type allows. */
export function exampleOf({ definition }: Parameter, references: References): Example | undefined {
  const named = entries(child(definition, "examples")).flatMap((entry) => {
    const example = references.follow(entry)?.value;
    return [member(example, "dataValue"), member(example, "value")];
  });
  const own = [
    member(definition.value, "example"),
    member(definition.value, "x-example"),
    ...named,
  ];
  // In 2.0 a parameter is its own schema.
  const schema = child(definition, "schema");
  return own.find(isExample) ?? fromSchema(schema.value ? schema : definition, references);
}
