import type { Members, Node } from "../core/node.ts";
import { defineSite, type Text } from "../core/site.ts";

export interface HalTemplatedSite {
  /** A link, or a HAL-FORMS property. */
  readonly node: Node<Members>;
  readonly role: "link" | "form-link" | "form-property";
}

/** Whatever stands where HAL wants a link. */
export const halLinkSite = defineSite<Node>();

export const halTemplatedSite = defineSite<HalTemplatedSite>();

export const halCuriesSite = defineSite<Node>();

/** The `target` of a HAL-FORMS template, when it has a brace. */
export const halTargetSite = defineSite<Text>();
