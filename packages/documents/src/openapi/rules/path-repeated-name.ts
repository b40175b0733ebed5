import { defineRule, on } from "../../core/rule.ts";
import { pathSite } from "../paths/sites.ts";
import { findRepeatedName } from "../repeated-name.ts";

export const pathRepeatedName = defineRule({
  id: "path-repeated-name",
  defaultSeverity: "warn",
  description: "A name that is used twice in one path.",
  checks: [
    on(pathSite, (path, { report }) => {
      const { placeholders, pathEnd } = path.template;
      report(path, findRepeatedName(placeholders.filter(({ start }) => start < pathEnd)));
    }),
  ],
});
