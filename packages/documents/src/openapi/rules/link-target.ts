import { defineRule, on } from "../../core/rule.ts";
import { targetOf } from "../links/target.ts";
import { linkSite } from "../sites.ts";

export const linkTarget = defineRule({
  id: "link-target",
  defaultSeverity: "error",
  description: "A Link that does not lead to exactly one operation.",
  checks: [
    on(linkSite, (link, { report }) => {
      const { fault } = targetOf(link);
      if (fault) report(...fault);
    }),
  ],
});
