import type { Node } from "../../core/node.ts";
import type { References } from "../../core/references.ts";
import { defineSite } from "../../core/site.ts";
import type { Version } from "../version.ts";

/** An object of a description, with what it takes to look around from there. */
export interface ObjectSite {
  readonly node: Node;
  readonly version: Version;
  readonly references: References;
}

/** A member of `paths` or `x-ms-paths`. */
export const pathEntrySite = defineSite<ObjectSite>();
