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

/** It is asked of each item of every array at a root, so it makes no nodes. */
function isMcpMessage(message: unknown): boolean {
  return (
    (member(message, "uriTemplate") !== undefined && member(message, "name") !== undefined) ||
    Array.isArray(member(message, "resourceTemplates")) ||
    Array.isArray(member(member(message, "result"), "resourceTemplates")) ||
    member(member(member(message, "params"), "ref"), "type") === "ref/resource"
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
  recognises: ({ value }) =>
    Array.isArray(value) ? value.some(isMcpMessage) : isMcpMessage(value),
  rootType: mcpDocument,
  rules: templateRules,
});
