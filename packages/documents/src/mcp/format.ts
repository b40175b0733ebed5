import { defineFormat } from "../core/format.ts";
import { child, items, member, type Node, oneOrMany } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { templateRules } from "../shared/templates/index.ts";
import { visitTemplate } from "../shared/templates/visit.ts";

/** The `resourceTemplates` of a JSON-RPC response, or of its bare result. */
function listingsOf(message: Node): Node[] {
  return [message, child(message, "result")].map((holder) => child(holder, "resourceTemplates"));
}

/** The template that a completion request refers to. */
function completedUri(message: Node): Node[] {
  const reference = child(child(message, "params"), "ref");
  return member(reference.value, "type") === "ref/resource" ? [child(reference, "uri")] : [];
}

function isMcpMessage(message: Node): boolean {
  const isResourceTemplate = ["uriTemplate", "name"].every(
    (key) => member(message.value, key) !== undefined,
  );
  return (
    isResourceTemplate ||
    listingsOf(message).some(({ value }) => Array.isArray(value)) ||
    completedUri(message).length > 0
  );
}

const listing: NodeType = (node, walk) => {
  for (const resource of items(node)) visitTemplate(child(resource, "uriTemplate"), walk);
};

/** A message, a listing or a resource template, or an array of them. */
const mcpDocument: NodeType = (root, walk) => {
  for (const message of oneOrMany(root)) {
    for (const uri of [child(message, "uriTemplate"), ...completedUri(message)]) {
      visitTemplate(uri, walk);
    }
    for (const templates of listingsOf(message)) walk.visit(templates, listing);
  }
};

export const mcpFormat = defineFormat({
  kind: "mcp",
  markers: ["uriTemplate", "resourceTemplates", "ref/resource"],
  recognises: (root) => oneOrMany(root).some(isMcpMessage),
  rootType: mcpDocument,
  rules: templateRules,
});
