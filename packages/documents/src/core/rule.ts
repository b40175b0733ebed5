import type { Level, Span } from "@uri-template-lint/validator";
import type { Fault } from "./fault.ts";
import type { Node } from "./node.ts";
import type { Place, SiteType } from "./site.ts";

/** Without a span, the whole key or value is at fault. */
export type Problem = Omit<Fault, keyof Span> & Partial<Span>;

export interface RuleContext {
  readonly level: Level;
  /** Reports nothing for `undefined`, so that the result of a search can be passed as it is. */
  readonly report: (place: Place, problem: Problem | undefined) => void;
}

export type Severity = "error" | "warn";

export interface Check {
  readonly type: SiteType<never>;
  readonly run: (site: never, context: RuleContext) => void;
}

export interface Rule<Id extends string = string> {
  readonly id: Id;
  readonly defaultSeverity: Severity | "off";
  /** What the rule reports, in one sentence of Markdown. */
  readonly description: string;
  readonly checks: readonly Check[];
}

/** Keeps the id as a literal type. */
export function defineRule<const Id extends string>(rule: Rule<Id>): Rule<Id> {
  return rule;
}

/** A check of every site of one type. */
export function on<Site>(
  type: SiteType<Site>,
  run: (site: Site, context: RuleContext) => void,
): Check {
  return { type, run };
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
