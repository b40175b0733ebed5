import { findForbiddenCharacter } from "../dialects/path.ts";
import type { Rule } from "../rule.ts";

export const pathCharacters: Rule = {
  id: "path-characters",
  defaultSeverity: "warn",
  description: "A space, `//` or another character in a path that OpenAPI 3.2 forbids.",
  checks: {
    path(path, { report }) {
      // The brackets of `<id>` are left to path-foreign-syntax.
      report(path, findForbiddenCharacter(path.template, path.template.routerSegments));
    },
  },
};
