// `x-lint-ignore`: a rule id, or a list of them, on any object.
import { member, type Node } from "./node.ts";

export const IGNORE_MARKER = "x-lint-ignore";

function names(marker: unknown, rule: string): boolean {
  return marker === rule || (Array.isArray(marker) && marker.includes(rule));
}

/** A marker covers its object, that object's key, and all that is written within it. */
export function isSilenced(node: Node, rule: string): boolean {
  const { place } = node.document as { place?: Node };
  for (let step: Node | undefined = node; step; step = step.parent) {
    // In a map of names, the marker itself would pass for an entry.
    if (step.key === IGNORE_MARKER || names(member(step.value, IGNORE_MARKER), rule)) return true;
  }
  return place !== undefined && isSilenced(place, rule);
}
