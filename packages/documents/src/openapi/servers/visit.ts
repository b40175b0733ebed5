import { child, isString, type Members, type Node } from "../../core/node.ts";
import { valueOf } from "../../core/site.ts";
import type { Walk } from "../../core/walk.ts";
import { serverSite, unquotedServerUrlSite } from "../../shared/servers/sites.ts";
import { readVariables } from "../../shared/servers/variables.ts";
import { findUnquoted } from "../../shared/unquoted.ts";
import { baseUrlSite, serverWithoutUrlSite } from "../sites.ts";
import { description, V3_1 } from "../version.ts";
import { readServerUrl } from "./grammar.ts";

/** A walk's state: the names of the variables of every server met so far. */
export const serverVariableNames = (): Set<string> => new Set();

export function visitServer(node: Node<Members>, walk: Walk): void {
  const url = child(node, "url");
  const unquoted = findUnquoted(url);
  if (unquoted) walk.emit(unquotedServerUrlSite, unquoted);
  if ((url.value ?? node.value.$ref ?? null) === null) walk.emit(serverWithoutUrlSite, node);
  if (!isString(url)) return;
  const { version } = walk.state(description);
  const template = readServerUrl(url.value, version);
  const variables = readVariables(node, walk);
  const enumDemand = version >= V3_1 ? "must" : "should";
  const server = { url: valueOf(url), template, variables, enumDemand } as const;
  walk.emit(serverSite, server);
  if (!template.fault) walk.emit(baseUrlSite, server);
  for (const name of variables?.keys() ?? []) walk.state(serverVariableNames).add(name);
}
