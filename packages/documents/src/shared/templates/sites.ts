import { defineSite, type Text } from "../../core/site.ts";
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
}

export const templateSite = defineSite<TemplateSite>((text) => ({ text, kind: "template" }));

export const unquotedTemplateSite = defineSite<UnquotedSite>();
