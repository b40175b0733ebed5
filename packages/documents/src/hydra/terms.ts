// JSON-LD may write a term bare, with a prefix or as a whole IRI, and a value as `{ "@value": … }`.
import { child, entries, isObject, type Node, oneOrMany } from "../core/node.ts";
import { stringsOf } from "../shared/json-ld.ts";

const PREFIXES = ["", "hydra:", "http://www.w3.org/ns/hydra/core#"];

export function spellingsOf(term: string): string[] {
  return PREFIXES.map((prefix) => prefix + term);
}

export function hasType(value: unknown, term: string): boolean {
  const spellings = spellingsOf(term);
  return ["@type", "type"].some((key) => stringsOf(value, key).some((t) => spellings.includes(t)));
}

export function membersNamed(node: Node, term: string): Node[] {
  const spellings = spellingsOf(term);
  return entries(node).filter(({ key }) => spellings.includes(String(key)));
}

export function valuesOf(node: Node, term: string): Node[] {
  return membersNamed(node, term).flatMap(oneOrMany);
}

export function literalOf(node: Node): Node {
  return isObject(node) && "@value" in node.value ? child(node, "@value") : node;
}
