import { child, isString, type Members, type Node } from "../core/node.ts";
import { isReference } from "../core/references.ts";
import { valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import { readPlaceholders } from "../shared/placeholders.ts";
import { serverSite, unquotedServerUrlSite } from "../shared/servers/sites.ts";
import { readVariables } from "../shared/servers/variables.ts";
import { findUnquoted } from "../shared/unquoted.ts";
import { application } from "./version.ts";

/** Version 2 has a `url`. Version 3 has a `host` and a `pathname`, which share the variables. */
export function visitServer(server: Node<Members>, walk: Walk): void {
  if (isReference(server)) return;
  const keys = walk.state(application).major === 2 ? ["url"] : ["host", "pathname"];
  const nodes = keys.map((key) => child(server, key)).filter(({ value }) => value !== undefined);
  for (const node of nodes) {
    const unquoted = findUnquoted(node);
    if (unquoted) walk.emit(unquotedServerUrlSite, unquoted);
  }
  const variables = readVariables(server, walk);
  const parts = nodes.filter(isString).map((node) => ({
    url: valueOf(node),
    template: readPlaceholders(node.value, { title: "AsyncAPI" }),
    variables,
  }));
  const known = parts.length === nodes.length ? parts : [];
  for (const part of parts) walk.emit(serverSite, { ...part, enumDemand: "none", parts: known });
}
