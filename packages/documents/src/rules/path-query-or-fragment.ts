import { findQueryOrFragment } from "../dialects/path.ts";
import type { Rule } from "../rule.ts";

export const pathQueryOrFragment: Rule = {
  id: "path-query-or-fragment",
  defaultSeverity: "warn",
  description: "A `?` or `#` in a path, outside braces.",
  checks: {
    path(path, { report }) {
      if (!path.allowsQuery) report(path, findQueryOrFragment(path.template));
    },
  },
};
