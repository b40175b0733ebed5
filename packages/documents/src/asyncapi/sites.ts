import type { Node } from "../core/node.ts";
import { defineSite, type Text } from "../core/site.ts";
import type { UnquotedSite } from "../shared/unquoted.ts";
import type { Address } from "./address.ts";

export interface ChannelSite extends Text {
  readonly address: Address;
  /** Undefined when they cannot be known. */
  readonly parameters: ReadonlyMap<string, Node> | undefined;
}

export const channelSite = defineSite<ChannelSite>((text) => ({
  text,
  kind: "channel",
  declared: () => text.parameters && [...text.parameters.keys()],
}));

export const unquotedAddressSite = defineSite<UnquotedSite>();

/** The `parameters` of a channel whose `address` is null or absent, when it has any. */
export const parametersWithoutAddressSite = defineSite<Node>();
