import { isString, type Node, Visited } from "../../core/node.ts";
import { valueOf } from "../../core/site.ts";
import type { Walk } from "../../core/walk.ts";
import { findUnquoted } from "../unquoted.ts";
import { type TemplateSite, templateSite, unquotedTemplateSite } from "./sites.ts";

const emitted = (): Visited<unknown, string> => new Visited();

/** Emits a template once, however many ways lead to it. */
export function emitTemplate(site: TemplateSite, walk: Walk): void {
  const { node, target } = site;
  if (walk.state(emitted).add(node.parent?.value, `${target} ${node.key}`)) {
    walk.emit(templateSite, site);
  }
}

/** Emits the value of a member that must be a template. */
export function visitTemplate(
  node: Node,
  walk: Walk,
  rewrite?: TemplateSite["rewrite"],
): TemplateSite[] {
  if (isString(node)) {
    const site = { ...valueOf(node), rewrite };
    emitTemplate(site, walk);
    return [site];
  }
  const unquoted = findUnquoted(node);
  if (unquoted) walk.emit(unquotedTemplateSite, unquoted);
  return [];
}
