import { child, children, member, type Members, oneOrMany } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { visitTemplate } from "../shared/templates/visit.ts";

const foreignLinks: NodeType = (node, walk) => {
  for (const link of children(node).flatMap(oneOrMany)) {
    if (member(link.value, "templated") === true) visitTemplate(child(link, "href"), walk);
  }
};

/** Data whose `_links` may follow any convention: only a link that says it is templated counts. */
export const exampleData: NodeType = (node, walk) => {
  for (const key in node.value) {
    if (typeof (node.value as Members)[key] !== "object") continue;
    const next = child(node, Array.isArray(node.value) ? Number(key) : key);
    if (key === "_links") walk.visit(next, foreignLinks);
    walk.visit(next, exampleData);
  }
};
