import { emitNameMap } from "../core/node-types.ts";
import { child, entries, isObject, isString, items, type Node, oneOrMany } from "../core/node.ts";
import { valueOf } from "../core/site.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { visitDataTemplate } from "../shared/templates/flagged.ts";
import {
  halCuriesSite,
  halLinkSite,
  halTargetSite,
  type HalTemplatedSite,
  halTemplatedSite,
} from "./sites.ts";

function visitTemplated(node: Node, role: HalTemplatedSite["role"], walk: Walk): void {
  if (!isObject(node)) return;
  walk.emit(halTemplatedSite, { node, role });
  if (node.value.templated === true) {
    visitDataTemplate(child(node, role === "form-property" ? "value" : "href"), walk);
  }
}

function visitLink(link: Node, role: HalTemplatedSite["role"], walk: Walk): void {
  walk.emit(halLinkSite, link);
  visitTemplated(link, role, walk);
}

const links: NodeType = (node, walk) => {
  emitNameMap(node, walk);
  for (const relation of entries(node)) {
    // Servers write `next: null` for a page that is not there.
    if (relation.key === "$ref" || relation.value === null) continue;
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

/** A target is a plain URL. One with a brace was meant as a template, and is read as one. */
function visitTarget(target: Node, walk: Walk): void {
  if (!isString(target) || !/[{}]/.test(target.value)) return;
  walk.emit(halTargetSite, valueOf(target));
  visitDataTemplate(target, walk);
}

const forms: NodeType = (node, walk) => {
  emitNameMap(node, walk);
  for (const form of entries(node)) {
    visitTarget(child(form, "target"), walk);
    walk.visit(child(form, "properties"), formProperties);
  }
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
