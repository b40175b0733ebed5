// Sites are all that a rule sees: a string or an object, its place, and its dialect.
import type { Node } from "./node.ts";

/** A member's key or its value. */
export interface Place {
  readonly node: Node;
  readonly target: "key" | "value";
}

export interface Text extends Place {
  readonly text: string;
}

/** RFC 6570; fixed text with `{name}`, where a name is any text; or runtime expressions. */
export type Grammar = "rfc6570" | "placeholders" | "expression";

/** A site as users know it: one template. */
export interface Listing {
  readonly text: Text;
  /** What the template is there for, such as `path` or `server`. */
  readonly kind: string;
  /** The default is `placeholders`. */
  readonly grammar?: Grammar;
  /** The text as valid RFC 6570, if it is that. */
  readonly template?: () => string | undefined;
  /** The names that are declared for its braces, spelt as they must be written there. */
  readonly declared?: () => readonly string[] | undefined;
}

/** What the walk emits and rules listen for. A type is known by its identity. */
export interface SiteType<Site> {
  /** Only a site that has a listing counts as a template that was checked. */
  readonly listing: (site: Site) => Listing | undefined;
}

export function defineSite<Site>(
  listing: SiteType<Site>["listing"] = () => undefined,
): SiteType<Site> {
  return { listing };
}

/** An object whose keys are names that we read, so that a key written twice loses a template. */
export const nameMapSite = defineSite<Node>();

export function keyOf(node: Node): Text {
  return { node, target: "key", text: String(node.key) };
}

export function valueOf(node: Node<string>): Text {
  return { node, target: "value", text: node.value };
}
