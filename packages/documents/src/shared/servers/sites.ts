import type { Node } from "../../core/node.ts";
import { defineSite, type Listing, type Text } from "../../core/site.ts";
import type { Placeholders } from "../placeholders.ts";
import type { UnquotedSite } from "../unquoted.ts";

/** A URL, or a part of one, whose `{name}` placeholders are filled from the variables beside it. */
export interface ServerUrl {
  readonly url: Text;
  readonly template: Placeholders;
  /** Undefined when they cannot be known. */
  readonly variables: ReadonlyMap<string, Node> | undefined;
}

export interface ServerSite extends ServerUrl {
  /**
   * How firmly the format asks that an `enum` has values, the default among them.
   * With `none`, a variable needs no default either.
   */
  readonly enumDemand: "must" | "should" | "none";
  /** All the texts that share the variables, if not just this one. Empty if some are unknown. */
  readonly parts?: readonly ServerUrl[];
}

function listServer({ url, variables }: ServerUrl): Listing {
  return { text: url, kind: "server", declared: () => variables && [...variables.keys()] };
}

export const serverSite = defineSite<ServerSite>(listServer);

/** A server's URL whose names its format checks in a way of its own. */
export const plainServerUrlSite = defineSite<ServerUrl>(listServer);

export const unquotedServerUrlSite = defineSite<UnquotedSite>();
