import type { Members, Node } from "../../core/node.ts";
import type { Walk } from "../../core/walk.ts";
import { emitObject, emitRootAfterwards, expressionsSite, linkSite } from "../sites.ts";
import { description, V3_0 } from "../version.ts";

/** A link is emitted at the end, when every file that may hold its target has been met. */
export function visitLink(node: Node<Members>, walk: Walk): void {
  if (walk.state(description).version < V3_0) return;
  walk.afterwards(() => emitObject(linkSite, node, walk));
  emitRootAfterwards(expressionsSite, walk);
}
