import { listOf, mapOf, objectOf } from "../core/node-types.ts";
import { child, isObject, items, type Members, type Node } from "../core/node.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { hyperDraft, visitBase, visitHyperLink } from "./hyper-schema.ts";
import { visitInstance } from "./instances.ts";
import { CONDITIONS, ONE_SCHEMA, SCHEMA_LIST, SCHEMA_MAP } from "./keywords.ts";
import { siblingsAt } from "./ref-siblings.ts";
import { formatSite } from "./sites.ts";

const LINK_SCHEMAS = ["schema", "targetSchema", "hrefSchema", "headerSchema", "submissionSchema"];

function each(keywords: readonly string[], type: NodeType): Record<string, NodeType> {
  return Object.fromEntries(keywords.map((keyword) => [keyword, type]));
}

function subschemas(type: NodeType): Record<string, NodeType> {
  const list = listOf(type);
  return {
    ...each(ONE_SCHEMA, type),
    ...each(SCHEMA_LIST, list),
    ...each(SCHEMA_MAP, mapOf(type)),
    ...each(CONDITIONS, condition),
    items: (node, walk) => walk.visit(node, Array.isArray(node.value) ? list : type),
  };
}

/** Visits the values that a schema, or an OpenAPI 2.0 parameter or header, gives for itself. */
export function visitOwnValues(node: Node<Members>, walk: Walk): void {
  const {
    example,
    default: fallback,
    const: constant,
    examples,
    enum: choices,
    format,
  } = node.value;
  // No shorter name is near "uri-template", and nearly every format in use is shorter.
  if (typeof format === "string" && format.length > 9) {
    walk.emit(formatSite, { node: child(node, "format"), target: "value", text: format });
  }
  if (example !== undefined) visitInstance(child(node, "example"), node, walk);
  if (fallback !== undefined) visitInstance(child(node, "default"), node, walk);
  if (constant !== undefined) visitInstance(child(node, "const"), node, walk);
  if (examples)
    for (const value of items(child(node, "examples"))) visitInstance(value, node, walk);
  if (choices) for (const value of items(child(node, "enum"))) visitInstance(value, node, walk);
}

/** Under `not` and `if` a value may be there to be refused, so only references are followed. */
const condition: NodeType = objectOf(() => subschemas(condition));

const hyperLinks = listOf(objectOf(() => each(LINK_SCHEMAS, schema), visitHyperLink));

export const schema: NodeType = (node, walk) => {
  if (!isObject(node)) return;
  if (siblingsAt(node, walk) === "none") walk.visit(walk.references.target(node), schema);
  else schemaMembers(node, walk);
};

const schemaMembers: NodeType = objectOf(
  () => subschemas(schema),
  (node, walk) => {
    visitOwnValues(node, walk);
    if (node.value.links === undefined && node.value.base === undefined) return;
    const draft = hyperDraft(node, walk);
    if (draft === undefined) return;
    visitBase(node, draft, walk);
    walk.visit(child(node, "links"), hyperLinks);
  },
);
