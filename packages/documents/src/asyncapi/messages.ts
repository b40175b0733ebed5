import { listOf, mapOf, objectOf } from "../core/node-types.ts";
import { child, items, member, type Members, type Node } from "../core/node.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { visitInstance } from "../json-schema/instances.ts";
import { schema } from "../json-schema/node-types.ts";
import { visitLocation } from "./expressions.ts";

/** Avro, Protobuf and RAML are other languages, in which `format` and `$ref` are not ours. */
function isJsonSchema(holder: Node): boolean {
  const format = member(holder.value, "schemaFormat");
  return typeof format !== "string" || /asyncapi|openapi|\/schema\+/i.test(format);
}

/** The JSON Schema in a place that, from version 3, may hold a schema with its `schemaFormat`. */
function schemaIn(node: Node, walk: Walk): Node | undefined {
  const target = walk.references.follow(node);
  if (!target || typeof member(target.value, "schemaFormat") !== "string") return node;
  return isJsonSchema(target) ? child(target, "schema") : undefined;
}

export const anySchema: NodeType = (node, walk) => walk.visit(schemaIn(node, walk), schema);

/** The bindings of HTTP and WebSockets describe a query and headers by schemas. */
export const bindings = mapOf(objectOf(() => ({ query: schema, headers: schema })));

export const located = objectOf(() => ({}), visitLocation);

function visitContent(node: Node<Members>, walk: Walk): void {
  const traits = items(child(node, "traits")).map((trait) => walk.references.follow(trait));
  const hasJsonPayload = [node, ...traits].every((holder) => holder && isJsonSchema(holder));
  const list = walk.references.follow(child(node, "examples"));
  const examples = (list ? items(list) : []).flatMap((item) => walk.references.follow(item) ?? []);
  for (const key of hasJsonPayload ? ["headers", "payload"] : ["headers"]) {
    const own = schemaIn(child(node, key), walk);
    if (!own) continue;
    walk.visit(own, schema);
    for (const example of examples) visitInstance(child(example, key), own, walk);
  }
}

/** Also a trait of messages. In version 2 it may be a choice of several. */
export const message: NodeType = objectOf(
  () => ({ correlationId: located, bindings, traits: listOf(message), oneOf: listOf(message) }),
  visitContent,
);
