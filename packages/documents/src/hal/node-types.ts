import { child, entries, isObject, items, type Node, oneOrMany } from "../core/node.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { visitTemplate } from "../shared/templates/visit.ts";
import { halCuriesSite, halLinkSite, type HalTemplatedSite, halTemplatedSite } from "./sites.ts";

function visitTemplated(node: Node, role: HalTemplatedSite["role"], walk: Walk): void {
  if (!isObject(node)) return;
  walk.emit(halTemplatedSite, { node, role });
  if (node.value.templated === true) {
    visitTemplate(child(node, role === "form-property" ? "value" : "href"), walk);
  }
}

function visitLink(link: Node, role: HalTemplatedSite["role"], walk: Walk): void {
  walk.emit(halLinkSite, link);
  visitTemplated(link, role, walk);
}

const links: NodeType = (node, walk) => {
  for (const relation of entries(node)) {
    if (relation.key === "$ref") continue;
    if (relation.key === "curies") walk.emit(halCuriesSite, relation);
    for (const link of oneOrMany(relation)) visitLink(link, "link", walk);
  }
};

const formProperties: NodeType = (node, walk) => {
  for (const property of items(node)) {
    visitTemplated(property, "form-property", walk);
    const link = child(child(property, "options"), "link");
    if (link.value !== undefined && link.value !== null) visitLink(link, "form-link", walk);
  }
};

const forms: NodeType = (node, walk) => {
  for (const form of entries(node)) walk.visit(child(form, "properties"), formProperties);
};

const embedded: NodeType = (node, walk) => {
  for (const relation of entries(node)) walk.visit(relation, halResource);
};

/** A resource, or an array of them. Members other than the reserved ones are state. */
export const halResource: NodeType = (node, walk) => {
  for (const item of items(node)) walk.visit(item, halResource);
  walk.visit(child(node, "_links"), links);
  walk.visit(child(node, "_embedded"), embedded);
  walk.visit(child(node, "_templates"), forms);
};
