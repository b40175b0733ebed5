import { isValid } from "@uri-template-lint/validator";
import type { Node } from "../../core/node.ts";
import { defineSite, type Listing, type Text } from "../../core/site.ts";
import type { UnquotedSite } from "../unquoted.ts";

export interface Rewritten {
  text: string;
  /** For each offset in `text` and for its end, the offset in the original. */
  origins: number[];
}

/** Turns what a format adds to the grammar into plain RFC 6570. A string keeps every offset. */
export type Rewrite = (text: string) => Rewritten | string;

/** A string that must be an RFC 6570 template. */
export interface TemplateSite extends Text {
  readonly rewrite?: Rewrite;
  readonly declared?: Listing["declared"];
  /** Whether the document declares a variable of this name. */
  readonly declares?: (name: string) => boolean;
}

function toValidTemplate({ text, rewrite }: TemplateSite): string | undefined {
  const rewritten = rewrite?.(text);
  // A mask only hides text from the checks.
  const template = typeof rewritten === "object" ? rewritten.text : text;
  return isValid(template) ? template : undefined;
}

export const templateSite = defineSite<TemplateSite>((text) => ({
  text,
  kind: "template",
  grammar: "rfc6570",
  template: () => toValidTemplate(text),
  declared: text.declared,
}));

export const unquotedTemplateSite = defineSite<UnquotedSite>();

/** Another value in the place of a template, which the format's readers warn of and ignore. */
export const ignoredTemplateSite = defineSite<Node>();
