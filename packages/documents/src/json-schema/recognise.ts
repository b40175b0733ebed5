// Tells a schema from other JSON. Without `$schema` that takes the shape of a schema, and also a
// reason to look: many files are fragments, which are best read through their description.
import { isMembers, member, type Members } from "../core/node.ts";
import { CONDITIONS, ONE_SCHEMA, SCHEMA_LIST, SCHEMA_MAP, VALUE_KEYWORDS } from "./keywords.ts";

/** `$schema` also names the schema of ordinary data, so only a meta-schema counts. */
const META_SCHEMA =
  /\/\/json-schema\.org\/|hyper-schema|\/\/spec\.openapis\.org\/oas\/[\d.]+\/(?:dialect|meta)\//;

const TEMPLATE_FORMATS = [
  "uri-template",
  "uri_template",
  "uritemplate",
  "uriTemplate",
  "url-template",
];
const URI_FORMATS = ["uri", "uri-reference"];

/** The text of every schema that is recognised holds one of these. */
export const SCHEMA_MARKERS = [
  ...["json-schema.org", "hyper-schema", "spec.openapis.org", "$id", "$defs", "$ref"],
  ...TEMPLATE_FORMATS,
  // The word "uri" alone is too common. An alias, a tag or a comment may stand before it.
  /format["']?\s*:\s*(?:["']?uri|[*&!>|#/])/,
];

const TYPES = new Set(["object", "array", "string", "number", "integer", "boolean", "null"]);
const APPLICATORS = new Set([...ONE_SCHEMA, ...CONDITIONS, ...SCHEMA_LIST, "items"]);
const KEYWORDS = new Set([
  ...[...APPLICATORS, ...SCHEMA_MAP, ...VALUE_KEYWORDS],
  ...["id", "title", "description", "type", "format", "required", "pattern", "links"],
  ...["deprecated", "readOnly", "writeOnly", "nullable", "discriminator", "externalDocs", "xml"],
  ...["uniqueItems", "multipleOf", "dependentRequired", "contentEncoding", "contentMediaType"],
]);
const KEYWORD_FAMILIES =
  /^(?:\$|x-|(?:min|max)(?:imum|Length|Items|Properties|Contains)$|exclusiveM)/;

function hasSchemaType(schema: unknown): boolean {
  const type = member(schema, "type");
  return type === undefined || [type].flat().every((name) => TYPES.has(name as string));
}

function isSchemaMap(map: unknown): boolean {
  const isSchema = (value: unknown): boolean =>
    typeof value === "boolean" || (isMembers(value) && hasSchemaType(value));
  return map === undefined || (isMembers(map) && Object.values(map).every(isSchema));
}

/** Only a `type` of JSON Schema's vouches for a few members that are not keywords. */
function hasSchemaShape(root: Members): boolean {
  const keys = Object.keys(root);
  const strangers = keys.filter((key) => !KEYWORDS.has(key) && !KEYWORD_FAMILIES.test(key));
  return (
    strangers.length <= (root.type === undefined ? 0 : keys.length / 3) &&
    hasSchemaType(root) &&
    [root.properties, root.definitions, root.$defs].every(isSchemaMap)
  );
}

/** It has the format of a template, or a value with braces where a URI may be meant. */
function concernsTemplates(schema: Members): boolean {
  const format = typeof schema.format === "string" ? schema.format : "";
  if (TEMPLATE_FORMATS.includes(format)) return true;
  const hasBrace = (value: unknown): boolean => typeof value === "string" && value.includes("{");
  return (
    (URI_FORMATS.includes(format) || typeof schema.$ref === "string") &&
    VALUE_KEYWORDS.some((keyword) => [schema[keyword]].flat().some(hasBrace))
  );
}

function someSubschema(root: Members, test: (schema: Members) => boolean): boolean {
  // A set also takes what is added during the loop, and each YAML alias once.
  const schemas = new Set([root]);
  for (const schema of schemas) {
    if (test(schema)) return true;
    for (const [key, value] of Object.entries(schema)) {
      const isMap = SCHEMA_MAP.includes(key) && isMembers(value);
      const within = isMap ? Object.values(value) : APPLICATORS.has(key) ? [value].flat() : [];
      for (const next of within) if (isMembers(next)) schemas.add(next);
    }
  }
  return false;
}

export function isSchemaDocument(root: unknown): boolean {
  if (!isMembers(root)) return false;
  if (root.$schema !== undefined)
    return typeof root.$schema === "string" && META_SCHEMA.test(root.$schema);
  if (!hasSchemaShape(root)) return false;
  const hasId = typeof root.$id === "string" && (root.type ?? root.properties) !== undefined;
  return hasId || root.$defs !== undefined || someSubschema(root, concernsTemplates);
}
