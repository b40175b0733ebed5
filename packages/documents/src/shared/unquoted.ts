import { quote } from "@uri-template-lint/validator/internal";
import { isMembers, type Node } from "../core/node.ts";
import { atValue, type RuleContext } from "../core/rule.ts";

/** A place for a string that holds what YAML makes of an unquoted `{name}`: a map. */
export interface UnquotedSite {
  readonly node: Node;
  readonly text: string;
}

/** The text that YAML read as `{ name: null }`, when a value has that shape. */
export function findUnquoted(node: Node): UnquotedSite | undefined {
  if (!isMembers(node.value)) return undefined;
  const names = Object.keys(node.value);
  const isBare = names.length > 0 && Object.values(node.value).every((value) => value === null);
  return isBare ? { node, text: `{${names.join(",")}}` } : undefined;
}

export function reportUnquoted({ node, text }: UnquotedSite, { report }: RuleContext): void {
  report(atValue(node), {
    message: `This is a map, not a string: that is how YAML reads braces without quotes.`,
    help: `Put the value in quotes: ${quote(text)}.`,
  });
}
