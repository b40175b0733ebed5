import { defineRule, on } from "../../core/rule.ts";
import { channelSite } from "../sites.ts";

export const channelQueryOrFragment = defineRule({
  id: "channel-query-or-fragment",
  defaultSeverity: "warn",
  description: "`?` or `#` in an AsyncAPI channel address, a broker's wildcard aside.",
  checks: [
    on(channelSite, (channel, { report }) => {
      const { fault, delimiter: start } = channel.address;
      if (fault || start === undefined) return;
      const mark = channel.text.charAt(start);
      report(channel, {
        start,
        end: channel.text.length,
        message: `"${mark}" begins a ${mark === "#" ? "fragment" : "query"}, which is not part of a channel's address.`,
        help:
          mark === "#"
            ? `Remove the fragment. As a wildcard, "#" stands alone between separators, as in "lamps/#".`
            : `Remove the query, and describe it under the channel's "bindings".`,
      });
    }),
  ],
});
