import { listOf, objectOf } from "../core/node-types.ts";
import {
  child,
  isMembers,
  isObject,
  items,
  member,
  type Members,
  type Node,
} from "../core/node.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { hyperDraft, hyperState, visitBase, visitHyperLink } from "./hyper-schema.ts";
import { isIdle, MIN_TEMPLATE_FORMAT_LENGTH } from "./idle.ts";
import { noteTemplateFormat, visitInstance } from "./instances.ts";
import { CONDITIONS, ONE_SCHEMA, SCHEMA_LIST, SCHEMA_MAP, VALUE_KEYWORDS } from "./keywords.ts";
import { refSiblings, siblingsAt } from "./ref-siblings.ts";
import { formatSite } from "./sites.ts";

const LINK_SCHEMAS = ["schema", "targetSchema", "hrefSchema", "headerSchema", "submissionSchema"];

function isIdleSchema(value: object): boolean {
  return isMembers(value) && isIdle(value);
}

function each(keywords: readonly string[], type: NodeType): Record<string, NodeType> {
  return Object.fromEntries(keywords.map((keyword) => [keyword, type]));
}

/** Like `mapOf`, but it makes no node for a schema that is idle. */
function schemaMapOf(type: NodeType): NodeType {
  const map: NodeType = (node, walk) => {
    if (!isObject(node)) return;
    const { value } = node;
    walk.visit(walk.references.target(node), map);
    for (const key in value) walk.visitMember(node, key, value[key], type);
  };
  return map;
}

function subschemas(type: NodeType): Record<string, NodeType> {
  const list = listOf(type);
  return {
    ...each(ONE_SCHEMA, type),
    ...each(SCHEMA_LIST, list),
    ...each(SCHEMA_MAP, schemaMapOf(type)),
    ...each(CONDITIONS, condition),
    items: Object.assign(
      (node: Node, walk: Walk) => walk.visit(node, Array.isArray(node.value) ? list : type),
      { isIdle: isIdleSchema },
    ),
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
  if (format === "uri-template") noteTemplateFormat(walk);
  if (typeof format === "string" && format.length >= MIN_TEMPLATE_FORMAT_LENGTH) {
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

/** What a schema's findings depend on besides itself. A hyper-schema's links need every `base`. */
function settingOf({ document }: Node, walk: Walk): string | undefined {
  const dialect = member(document.value, "$schema") ?? walk.state(hyperState).rootDialect;
  const isHyper = typeof dialect === "string" && dialect.includes("hyper-schema");
  return isHyper ? undefined : walk.state(refSiblings).byDefault;
}

function visitHyperSchema(node: Node<Members>, walk: Walk): void {
  const draft = hyperDraft(node, walk);
  if (draft === undefined) return;
  visitBase(node, draft, walk);
  walk.visit(child(node, "links"), hyperLinks);
}

function visitSchema(node: Node, walk: Walk): void {
  if (!isObject(node) || walk.skipsShared(node, schema, settingOf)) return;
  const { value } = node;
  let isInDoubt = value.$ref !== undefined;
  if (isInDoubt) walk.visit(walk.references.target(node), schema);
  let hasValues = false;
  let hasLinks = false;
  for (const key in value) {
    const role = ROLES.get(key);
    if (role === undefined) continue;
    if (isInDoubt && siblingsAt(node, walk) === "none") return;
    isInDoubt = false;
    if (role === "values") hasValues = true;
    else if (role === "links") hasLinks = true;
    else walk.visitMember(node, key, value[key], role);
  }
  if (hasValues) visitOwnValues(node, walk);
  if (hasLinks) visitHyperSchema(node, walk);
}

export const schema: NodeType = Object.assign(visitSchema, { isIdle: isIdleSchema });

/** One look-up for each member that a schema has costs less than one for each that it may have. */
const ROLES = new Map<string, NodeType | "values" | "links">([
  ...Object.entries(subschemas(schema)),
  ...[...VALUE_KEYWORDS, "format"].map((keyword) => [keyword, "values"] as const),
  ["links", "links"],
  ["base", "links"],
]);
