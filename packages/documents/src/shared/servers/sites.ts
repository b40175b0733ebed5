import type { Node } from "../../core/node.ts";
import { defineSite, type Text } from "../../core/site.ts";
import type { Placeholders } from "../placeholders.ts";
import type { UnquotedSite } from "../unquoted.ts";

/** A URL whose `{name}` placeholders are filled from the variables beside it. */
export interface ServerSite {
  readonly url: Text;
  readonly template: Placeholders;
  /** Undefined when they cannot be known. */
  readonly variables: ReadonlyMap<string, Node> | undefined;
  /** How firmly the format asks that an `enum` has values, the default among them. */
  readonly enumDemand: "must" | "should";
}

export const serverSite = defineSite<ServerSite>(({ url, variables }) => ({
  text: url,
  kind: "server",
  declared: () => variables && [...variables.keys()],
}));

export const unquotedServerUrlSite = defineSite<UnquotedSite>();
