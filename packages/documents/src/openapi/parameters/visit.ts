import type { Members, Node } from "../../core/node.ts";
import type { Walk } from "../../core/walk.ts";
import { emitObject, emitRootAfterwards, parameterSite, querystringsSite } from "../sites.ts";
import { description, V3_2 } from "../version.ts";

export function visitParameter(node: Node<Members>, walk: Walk): void {
  emitObject(parameterSite, node, walk);
  if (node.value.in === "querystring" && walk.state(description).version >= V3_2) {
    emitRootAfterwards(querystringsSite, walk);
  }
}
