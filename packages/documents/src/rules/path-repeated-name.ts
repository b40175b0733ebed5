import { findRepeatedName } from "../dialects/placeholders.ts";
import type { Rule } from "../rule.ts";

export const pathRepeatedName: Rule = {
  id: "path-repeated-name",
  defaultSeverity: "warn",
  description: "A name that is used twice in one path.",
  checks: {
    path(path, { report }) {
      const { placeholders, pathEnd } = path.template;
      report(path, findRepeatedName(placeholders.filter(({ start }) => start < pathEnd)));
    },
  },
};
