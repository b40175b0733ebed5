import { defineRule, on } from "../../core/rule.ts";
import { pathSite } from "../paths/sites.ts";
import { findQueryOrFragment } from "../paths/suffix.ts";

export const pathQueryOrFragment = defineRule({
  id: "path-query-or-fragment",
  defaultSeverity: "warn",
  description: "A `?` or `#` in a path, outside braces.",
  checks: [
    on(pathSite, (path, { report }) => {
      if (!path.allowsQuery) report(path, findQueryOrFragment(path));
    }),
  ],
});
