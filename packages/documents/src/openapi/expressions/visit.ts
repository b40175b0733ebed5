import type { Fault } from "../../core/fault.ts";
import { child, entries, isString, type Node } from "../../core/node.ts";
import { keyOf, valueOf } from "../../core/site.ts";
import type { Walk } from "../../core/walk.ts";
import { expressionSite } from "../../shared/expressions/sites.ts";
import { readPathItem } from "../paths/visit.ts";
import { checkEmbedded, checkExpression, looksLikeExpression } from "./grammar.ts";

function checkBare(text: string): (Fault | undefined)[] {
  return [checkExpression(text, { start: 0, end: text.length })];
}

function findStrayCloser(text: string): Fault | undefined {
  const start = text.search(/[{}]/);
  if (text[start] !== "}") return undefined;
  const help = `Add the "{" before the expression's "$".`;
  return { start, end: start + 1, message: `"}" has no "{" before it.`, help };
}

/** A key may also name the path parameters that the callback's own operations declare. */
export function visitCallbackKey(entry: Node, walk: Walk): void {
  const key = keyOf(entry);
  const { text } = key;
  const { shared, operations } = readPathItem(entry, walk.references);
  const lists = [shared, ...operations];
  const names = new Set(lists.flatMap(({ declared }) => declared.map(({ name }) => name)));
  const findFaults = (): (Fault | undefined)[] =>
    text.startsWith("$")
      ? checkBare(text)
      : [findStrayCloser(text), ...checkEmbedded(text, (name) => !names.has(name))];
  walk.emit(expressionSite, { ...key, findFaults, listedAs: "callback" });
}

/** A Link's value may be any constant, so only what resembles an expression is held to be one. */
export function visitLinkValues(link: Node, walk: Walk): void {
  const values = [...entries(child(link, "parameters")), child(link, "requestBody")];
  for (const node of values.filter(isString)) {
    const text = node.value;
    const findFaults = (): (Fault | undefined)[] =>
      looksLikeExpression(text) ? checkBare(text) : checkEmbedded(text, looksLikeExpression);
    walk.emit(expressionSite, { ...valueOf(node), findFaults });
  }
}
