import { locate, member } from "./core/node.ts";
import type { Grammar, Listing } from "./core/site.ts";
import type { Location } from "./core/source.ts";
import { type Example, isExample } from "./openapi/operations/example.ts";
import { listOperations } from "./openapi/operations/list.ts";
import type { OperationTemplate } from "./openapi/operations/template.ts";
import { type ObjectSite, pathEntrySite } from "./openapi/sites.ts";
import { plainServerUrlSite, serverSite, type ServerUrl } from "./shared/servers/sites.ts";
import type { LintOptions } from "./types.ts";
import { visitDocument } from "./visit.ts";

/** A template, or an OpenAPI operation. Only an operation has `method` and `variables`. */
export interface TemplateEntry extends Location, Partial<OperationTemplate> {
  /** Whether the entry stands at the member's key or at its value. */
  readonly target: "key" | "value";
  /** What it is there for, such as `template`, `path`, `operation`, `server` or `callback`. */
  readonly kind: string;
  /** That of `text`. */
  readonly grammar: Grammar;
  /** The key or string as it is written. For an operation, the key of its path. */
  readonly text: string;
  /** The same as valid RFC 6570: for an operation, and for a valid template of that grammar. */
  readonly template?: string;
  /** The names that the document declares for use between its braces. */
  readonly declared?: readonly string[];
  /** A value for each variable of a server or an operation, as far as the document suggests one. */
  readonly examples?: Readonly<Record<string, Example>>;
  readonly method?: string;
  readonly operationId?: string;
}

function toEntry(listing: Listing): TemplateEntry {
  const { node, target, text } = listing.text;
  const template = listing.template?.();
  const declared = listing.declared?.();
  return {
    ...locate(node),
    target,
    kind: listing.kind,
    grammar: listing.grammar ?? "placeholders",
    text,
    ...(template !== undefined && { template }),
    ...(declared && { declared }),
  };
}

function defaultsOf({ variables }: ServerUrl): Pick<TemplateEntry, "examples"> {
  const defaults = [...(variables ?? [])].flatMap(([name, { value }]) => {
    const example = [member(value, "default"), member(member(value, "enum"), 0)].find(isExample);
    return example === undefined ? [] : [[name, example] as const];
  });
  return defaults.length > 0 ? { examples: Object.fromEntries(defaults) } : {};
}

function toOperationEntries(site: ObjectSite): TemplateEntry[] {
  return listOperations(site).map(({ node, ...operation }) => ({
    ...locate(node),
    target: "key",
    kind: "operation",
    grammar: "placeholders",
    text: String(site.node.key),
    ...operation,
  }));
}

/** Every template that `lintDocument` would check, and each OpenAPI operation as one template. */
export function listTemplates(value: unknown, options: LintOptions = {}): TemplateEntry[] {
  const entries: TemplateEntry[] = [];
  visitDocument(value, options, (type, site) => {
    const listing = type.listing(site);
    const isServer = type === serverSite || type === plainServerUrlSite;
    if (listing)
      entries.push({ ...toEntry(listing), ...(isServer && defaultsOf(site as ServerUrl)) });
    if (type !== pathEntrySite) return;
    for (const entry of toOperationEntries(site as ObjectSite)) entries.push(entry);
  });
  return entries;
}
