import { quote } from "@uri-template-lint/validator/internal";
import { atValue, type RuleContext } from "../../rule.ts";
import type { UnquotedSite } from "../../sites.ts";

export function reportUnquoted({ node, text }: UnquotedSite, { report }: RuleContext): void {
  report(atValue(node), {
    message: `This is a map, not a string: that is how YAML reads braces without quotes.`,
    help: `Put the value in quotes: ${quote(text)}.`,
  });
}
