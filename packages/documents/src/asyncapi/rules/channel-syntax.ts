import { defineRule, on } from "../../core/rule.ts";
import { reportUnquoted } from "../../shared/unquoted.ts";
import { channelSite, unquotedAddressSite } from "../sites.ts";

export const channelSyntax = defineRule({
  id: "channel-syntax",
  defaultSeverity: "error",
  description: "An AsyncAPI channel address with an unbalanced, nested or empty brace.",
  checks: [
    on(channelSite, (channel, { report }) => {
      report(channel, channel.address.fault);
    }),
    on(unquotedAddressSite, reportUnquoted),
  ],
});
