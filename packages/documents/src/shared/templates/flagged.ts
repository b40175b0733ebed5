// Templates in data, which a member `templated: true` marks as such.
import { outerFile } from "../../core/embedding.ts";
import { child, isString, member, type Node } from "../../core/node.ts";
import type { Walk } from "../../core/walk.ts";
import { findUnquoted } from "../unquoted.ts";
import { masking } from "./mask.ts";
import { visitTemplate } from "./visit.ts";

/**
 * What a mock server or a test runner fills in before a client sees the link: a base URL at the
 * start, a lookup such as `{{request.path}}`, or a call such as `{{uuid()}}`.
 */
const maskToolPlaceholders = masking(
  /^\{\{[^{}]+\}\}(?=\/)|^\$\{[^{}]+\}(?=\/)|\{\{\{? *[\w$]+(?:[.(]| +[^ {}])[^{}]*\}\}\}?/g,
);

export function visitDataTemplate(node: Node, walk: Walk): void {
  visitTemplate(node, walk, walk.state(outerFile).isForeign ? maskToolPlaceholders : undefined);
}

export function isFlaggedLink(node: Node): boolean {
  if (member(node.value, "templated") !== true) return false;
  const href = child(node, "href");
  return isString(href) || findUnquoted(href) !== undefined;
}

export function visitFlaggedLink(node: Node, walk: Walk): void {
  if (isFlaggedLink(node)) visitDataTemplate(child(node, "href"), walk);
}
