import type { Level, Span } from "@uri-template-lint/validator";
import type { Fault } from "./dialects/fault.ts";
import type { Node } from "./node.ts";
import type { Place, Sites } from "./sites.ts";
import type { RuleInfo } from "./types.ts";

/** Without a span, the whole key or value is at fault. */
export type Problem = Omit<Fault, keyof Span> & Partial<Span>;

export interface RuleContext {
  readonly level: Level;
  /** Reports nothing for `undefined`, so that the result of a search can be passed as it is. */
  readonly report: (place: Place, problem: Problem | undefined) => void;
}

export type Checks = {
  readonly [Type in keyof Sites]?: (site: Sites[Type], context: RuleContext) => void;
};

export interface Rule extends RuleInfo {
  readonly checks: Checks;
}

export function atValue(node: Node): Place {
  return { node, target: "value" };
}

export function atKey(node: Node): Place {
  return { node, target: "key" };
}

/** Where a finding about a whole object is best shown: on its name, when it has one. */
export function atObject(node: Node): Place {
  return typeof node.key === "string" && node.parent ? atKey(node) : atValue(node);
}
