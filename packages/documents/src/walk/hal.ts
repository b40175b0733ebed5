import {
  child,
  children,
  entries,
  isObject,
  items,
  member,
  type Members,
  type Node,
  oneOrMany,
} from "../node.ts";
import type { HalTemplatedSite } from "../sites.ts";
import type { NodeType, Walk } from "./walk.ts";

const RESERVED_MEMBERS = ["_links", "_embedded", "_templates"];

export function isHalResource(value: unknown): boolean {
  return RESERVED_MEMBERS.some((name) => member(value, name) !== undefined);
}

function visitTemplated(node: Node, role: HalTemplatedSite["role"], walk: Walk): void {
  if (!isObject(node)) return;
  walk.emit("halTemplated", { node, role });
  if (node.value.templated === true) {
    walk.templateValue(child(node, role === "form-property" ? "value" : "href"));
  }
}

function visitLink(link: Node, role: HalTemplatedSite["role"], walk: Walk): void {
  walk.emit("halLink", link);
  visitTemplated(link, role, walk);
}

const links: NodeType = (node, walk) => {
  for (const relation of entries(node)) {
    if (relation.key === "$ref") continue;
    if (relation.key === "curies") walk.emit("halCuries", relation);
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

const foreignLinks: NodeType = (node, walk) => {
  for (const link of children(node).flatMap(oneOrMany)) {
    if (member(link.value, "templated") === true) walk.templateValue(child(link, "href"));
  }
};

/** Data whose `_links` may follow any convention: only a link that says it is templated counts. */
export const exampleData: NodeType = (node, walk) => {
  for (const key in node.value) {
    if (typeof (node.value as Members)[key] !== "object") continue;
    const next = child(node, Array.isArray(node.value) ? Number(key) : key);
    if (key === "_links") walk.visit(next, foreignLinks);
    walk.visit(next, exampleData);
  }
};
