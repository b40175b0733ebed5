// How a parameter's value is written into a request, in the terms of OpenAPI 3.
import { child, entries, member, type Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { conjuncts } from "../../json-schema/subschemas.ts";
import { ARRAY, isCollectionType, PRIMITIVE, type Types, typesOf } from "../schemas/types.ts";
import { V3_0, V3_2, type Version } from "../version.ts";
import type { Parameter } from "./parameter.ts";

/** The first of each list is the default. */
const STYLES = new Map([
  ["path", ["simple", "label", "matrix"]],
  ["query", ["form", "spaceDelimited", "pipeDelimited", "deepObject"]],
  ["header", ["simple"]],
  ["cookie", ["form"]],
]);

export interface Serialization {
  /** A `style`, or a 2.0 `collectionFormat` that has no counterpart in this location. */
  readonly style: string;
  readonly explode: boolean;
  readonly allowReserved: boolean;
  readonly types: Types;
  readonly schema: Node;
}

/** The styles that a location allows in 3.x. Undefined for a location that has none. */
export function stylesOf(location: string, version: Version): readonly string[] | undefined {
  return location === "cookie" && version >= V3_2 ? ["form", "cookie"] : STYLES.get(location);
}

function readCollectionFormat(parameter: Parameter, references: References): Serialization {
  const { definition: schema, location } = parameter;
  const types =
    member(schema.value, "type") === undefined ? PRIMITIVE : typesOf(schema, references);
  const format = types === ARRAY ? member(schema.value, "collectionFormat") : undefined;
  const explode = format === "multi" && location === "query";
  const isPlain = typeof format !== "string" || format === "csv" || explode;
  const style = isPlain ? (STYLES.get(location)?.[0] ?? "form") : format;
  return { style, explode, allowReserved: false, types, schema };
}

/** With the defaults filled in. A parameter that has no schema is taken for a string. */
export function serializationOf(
  parameter: Parameter,
  version: Version,
  references: References,
): Serialization {
  if (version < V3_0) return readCollectionFormat(parameter, references);
  const { definition, location } = parameter;
  const written = member(definition.value, "style");
  const style = typeof written === "string" ? written : (STYLES.get(location)?.[0] ?? "form");
  const explode = member(definition.value, "explode");
  const schema = child(definition, "schema");
  return {
    style,
    explode: typeof explode === "boolean" ? explode : style === "form" || style === "cookie",
    allowReserved:
      member(definition.value, "allowReserved") === true &&
      (location === "query" || version >= V3_2),
    types: schema.value === undefined ? PRIMITIVE : typesOf(schema, references),
    schema,
  };
}

/** Whether an item or a member of the value is itself sure to be an array or an object. */
export function nestsCollections(
  { schema, types }: Serialization,
  references: References,
): boolean {
  if (!isCollectionType(types)) return false;
  return conjuncts([schema], references)
    .flatMap((part) => [
      child(part, "items"),
      child(part, "additionalProperties"),
      ...entries(child(part, "properties")),
    ])
    .some((inner) => isCollectionType(typesOf(inner, references)));
}
