import { child, type Members } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { HAS_FLAG, scanData } from "../shared/data-scan.ts";
import { visitFlaggedLink } from "../shared/templates/flagged.ts";

/** Data whose links may follow any convention: only a link that says it is templated counts. */
export const exampleData: NodeType = (node, walk) => {
  if (!(scanData(node.value, walk) & HAS_FLAG)) return;
  for (const key in node.value) {
    if (key === "templated") visitFlaggedLink(node, walk);
    if (typeof (node.value as Members)[key] !== "object") continue;
    walk.visit(child(node, Array.isArray(node.value) ? Number(key) : key), exampleData);
  }
};
