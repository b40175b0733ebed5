// The keywords that hold subschemas or values, from draft-04 to 2020-12.
export const ONE_SCHEMA = [
  "additionalItems",
  "additionalProperties",
  "contains",
  "contentSchema",
  "else",
  "propertyNames",
  "then",
  "unevaluatedItems",
  "unevaluatedProperties",
];
export const CONDITIONS = ["not", "if"];
export const SCHEMA_LIST = ["allOf", "anyOf", "oneOf", "prefixItems"];
export const SCHEMA_MAP = [
  "$defs",
  "definitions",
  "dependencies",
  "dependentSchemas",
  "patternProperties",
  "properties",
];
export const VALUE_KEYWORDS = ["default", "example", "examples", "const", "enum"];
