import { child, items, member, type Node, oneOrMany } from "../node.ts";
import type { NodeType } from "./walk.ts";

/** The `resourceTemplates` of a JSON-RPC response, or of its bare result. */
function listingsOf(message: Node): Node[] {
  return [message, child(message, "result")].map((holder) => child(holder, "resourceTemplates"));
}

/** The template that a completion request refers to. */
function completedUri(message: Node): Node[] {
  const reference = child(child(message, "params"), "ref");
  return member(reference.value, "type") === "ref/resource" ? [child(reference, "uri")] : [];
}

export function isMcpMessage(message: Node): boolean {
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
  for (const resource of items(node)) walk.templateValue(child(resource, "uriTemplate"));
};

/** A message, a listing or a resource template, or an array of them. */
export const mcpDocument: NodeType = (root, walk) => {
  for (const message of oneOrMany(root)) {
    for (const uri of [child(message, "uriTemplate"), ...completedUri(message)]) {
      walk.templateValue(uri);
    }
    for (const templates of listingsOf(message)) walk.visit(templates, listing);
  }
};
