import type { Node } from "../core/node.ts";
import type { References } from "../core/references.ts";
import { defineSite, type SiteType, type Text } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import type { ServerSite } from "../shared/servers/sites.ts";
import { description, type Version } from "./version.ts";

/** An object of a description, with what it takes to look around from there. */
export interface ObjectSite {
  readonly node: Node;
  /** The root of the description that the walk began at. */
  readonly root: Node;
  readonly version: Version;
  readonly references: References;
}

interface OAuthUrlSite extends Text {
  /** The variables of all the description's servers. */
  readonly serverVariables: ReadonlySet<string>;
}

/** A member of `paths` or `x-ms-paths`. */
export const pathEntrySite = defineSite<ObjectSite>();

/** A Parameter Object or a Header Object. */
export const parameterSite = defineSite<ObjectSite>();

/** The `parameters` of a path item or of an operation. */
export const parameterListSite = defineSite<ObjectSite>();

export const linkSite = defineSite<ObjectSite>();

/** The root of a description that has a link or a callback. */
export const expressionsSite = defineSite<ObjectSite>();

/** The root of a description that has an `in: querystring` parameter. */
export const querystringsSite = defineSite<ObjectSite>();

/** A server whose URL keeps to its grammar, and so can be filled in and joined with a path. */
export const baseUrlSite = defineSite<ServerSite>();

export const serverWithoutUrlSite = defineSite<Node>();

/** A URL in a security scheme that has a brace. */
export const oauthUrlSite = defineSite<OAuthUrlSite>();

export function emitObject(type: SiteType<ObjectSite>, node: Node, walk: Walk): void {
  const { root = node, version } = walk.state(description);
  walk.emit(type, { node, root, version, references: walk.references });
}

const announced = (): Set<unknown> => new Set();

/** Emits the root once, at the end of the walk. Descriptions that never ask pay nothing. */
export function emitRootAfterwards(type: SiteType<ObjectSite>, walk: Walk): void {
  const types = walk.state(announced);
  const { root } = walk.state(description);
  if (!root || types.has(type)) return;
  types.add(type);
  walk.afterwards(() => emitObject(type, root, walk));
}
