import { toVarname } from "@uri-template-lint/validator/internal";
import { child, entries, isString, items, member, type Members, type Node } from "../core/node.ts";
import { keyOf, valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import type { TemplateSite } from "../shared/templates/sites.ts";
import { emitTemplate, visitTemplate } from "../shared/templates/visit.ts";
import { rewriteDraft04 } from "./draft-04.ts";
import { hyperLinkSite } from "./sites.ts";

/** `$schema` of the root that is being linted, and every `base` met so far. */
interface HyperState {
  rootDialect: unknown;
  readonly bases: TemplateSite[];
}

export const hyperState = (): HyperState => ({ rootDialect: undefined, bases: [] });

/** Stands in for the `$schema` of a document that was called a schema but names no dialect. */
export const UNDECLARED_DIALECT = "hyper-schema";

/** The number of the Hyper-Schema draft in force at a node: 7 also stands for all later ones. */
export function hyperDraft(node: Node, walk: Walk): number | undefined {
  let step: Node | undefined = node;
  while (step && typeof member(step.value, "$schema") !== "string") step = step.parent;
  const dialect = step ? member(step.value, "$schema") : walk.state(hyperState).rootDialect;
  if (typeof dialect !== "string" || !dialect.includes("hyper-schema")) return undefined;
  if (/draft\/20/.test(dialect)) return 7;
  // An unknown dialect is read as draft-05, whose templates are a superset of the later ones.
  const draft = Number(/draft-0(\d)/.exec(dialect)?.[1] ?? 5);
  // Before draft-04, `href` is not RFC 6570 at all.
  return draft < 4 ? undefined : draft;
}

function rewriteFor(draft: number): TemplateSite["rewrite"] {
  return draft < 6 ? rewriteDraft04 : undefined;
}

export function visitBase(schema: Node<Members>, draft: number, walk: Walk): void {
  if (draft < 5) return;
  walk
    .state(hyperState)
    .bases.push(...visitTemplate(child(schema, "base"), walk, rewriteFor(draft)));
}

/** The names that a link's instance, its pointers and its input offer. Any other is allowed too. */
function namesFor(link: Node): string[] {
  const schemas = [link.parent?.parent, child(link, "hrefSchema")].filter(
    (one) => one !== undefined,
  );
  const maps = [
    ...schemas.map((schema) => child(schema, "properties")),
    child(link, "templatePointers"),
  ];
  return [...new Set(maps.flatMap(entries).flatMap(({ key }) => toVarname(String(key)) ?? []))];
}

function visitHref(link: Node, draft: number, walk: Walk): TemplateSite[] {
  const href = child(link, "href");
  if (!isString(href)) return visitTemplate(href, walk);
  const site = { ...valueOf(href), rewrite: rewriteFor(draft), declared: () => namesFor(link) };
  emitTemplate(site, walk);
  return [site];
}

export function visitHyperLink(link: Node<Members>, walk: Walk): void {
  const draft = hyperDraft(link, walk);
  if (draft === undefined) return;
  const own = visitHref(link, draft, walk);
  if (draft < 7) return;
  own.push(...visitTemplate(child(link, "anchor"), walk));
  const required = items(child(link, "templateRequired")).filter(isString).map(valueOf);
  const pointers = entries(child(link, "templatePointers"))
    .filter(isString)
    .map(keyOf)
    .filter(({ text }) => text !== "$ref");
  if (required.length + pointers.length === 0) return;
  // Which `base` applies depends on the way an instance takes, so any of them may.
  const { bases } = walk.state(hyperState);
  walk.afterwards(() =>
    walk.emit(hyperLinkSite, { required, pointers, templates: [...own, ...bases] }),
  );
}
