import { defineRule, on } from "../../core/rule.ts";
import { findForbiddenCharacter } from "../paths/grammar.ts";
import { pathSite } from "../paths/sites.ts";

export const pathCharacters = defineRule({
  id: "path-characters",
  defaultSeverity: "warn",
  description: "A space, `//` or another character in a path that OpenAPI 3.2 forbids.",
  checks: [
    on(pathSite, (path, { report }) => {
      // What follows a "?" or "#" goes with it, unless a query belongs there.
      const limit = path.allowsQuery ? path.text.length : path.template.pathEnd;
      report(path, findForbiddenCharacter(path.template, limit));
    }),
  ],
});
