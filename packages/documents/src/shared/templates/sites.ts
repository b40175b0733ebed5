import { isValid } from "@uri-template-lint/validator";
import { defineSite, type Listing, type Text } from "../../core/site.ts";
import type { UnquotedSite } from "../unquoted.ts";

export interface Rewritten {
  text: string;
  /** For each offset in `text` and for its end, the offset in the original. */
  origins: number[];
}

/** A string that must be an RFC 6570 template. */
export interface TemplateSite extends Text {
  /** Turns what a format adds to the grammar into plain RFC 6570. */
  readonly rewrite?: (text: string) => Rewritten;
  readonly declared?: Listing["declared"];
}

function toValidTemplate({ text, rewrite }: TemplateSite): string | undefined {
  const template = rewrite?.(text).text ?? text;
  return isValid(template) ? template : undefined;
}

export const templateSite = defineSite<TemplateSite>((text) => ({
  text,
  kind: "template",
  template: () => toValidTemplate(text),
  declared: text.declared,
}));

export const unquotedTemplateSite = defineSite<UnquotedSite>();
