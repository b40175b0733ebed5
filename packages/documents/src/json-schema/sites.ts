import { defineSite, type Text } from "../core/site.ts";
import type { TemplateSite } from "../shared/templates/sites.ts";

interface UriSite extends Text {
  readonly format: "uri" | "uri-reference";
}

interface HyperLinkSite {
  readonly required: readonly Text[];
  /** The keys of `templatePointers`. */
  readonly pointers: readonly Text[];
  /** The link's own templates, and each `base` that may apply to it. */
  readonly templates: readonly TemplateSite[];
}

export const uriSite = defineSite<UriSite>();

export const hyperLinkSite = defineSite<HyperLinkSite>();

/** The name of a `format`. */
export const formatSite = defineSite<Text>();
