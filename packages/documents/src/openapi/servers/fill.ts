// A server's URL with its variables filled in.
import type { Span } from "@uri-template-lint/validator";
import { child, isString, items, type Node } from "../../core/node.ts";
import type { ServerSite } from "../../shared/servers/sites.ts";

export interface Slot extends Span {
  readonly name: string;
  readonly fallback: Node;
  /** The other values of its `enum`. */
  readonly choices: readonly Node[];
}

export interface Filled {
  readonly url: string;
  /** Where each variable first stands in `url`. */
  readonly slots: readonly Slot[];
}

/** No usable URL is this long, and a long default used many times must not fill the memory. */
const MAX_LENGTH = 100_000;

function isScalar(node: Node): boolean {
  return isString(node) || typeof node.value === "number" || typeof node.value === "boolean";
}

/** With every default. Undefined when one is missing or out of reach. */
export function fillDefaults({
  url: { text },
  template,
  variables,
}: ServerSite): Filled | undefined {
  const slots = new Map<string, Slot>();
  let url = "";
  for (const [index, literal] of template.literals.entries()) {
    url += text.slice(literal.start, literal.end);
    const name = template.placeholders[index]?.name;
    if (name === undefined) break;
    const variable = variables?.get(name);
    const fallback = variable && child(variable, "default");
    if (!fallback || !isScalar(fallback) || url.length > MAX_LENGTH) return undefined;
    const start = url.length;
    url += String(fallback.value);
    if (slots.has(name)) continue;
    const isOther = (choice: Node): boolean => isScalar(choice) && choice.value !== fallback.value;
    const choices = items(child(variable, "enum")).filter(isOther);
    slots.set(name, { name, start, end: url.length, fallback, choices });
  }
  return { url, slots: [...slots.values()] };
}
