import { defineRule, on } from "../../core/rule.ts";
import { explainForeign } from "../paths/explain-foreign.ts";
import { namesOf } from "../paths/names.ts";
import { pathSite } from "../paths/sites.ts";

const MORE_THAN_A_NAME = /\{[\w-]*[^\w}-]|\$\{/;

export const pathForeignSyntax = defineRule({
  id: "path-foreign-syntax",
  defaultSeverity: "warn",
  description: "Another language's placeholder in a path, such as `:id`, `{id:\\d+}` or `{?q}`.",
  checks: [
    on(pathSite, (path, { report }) => {
      if (path.template.routerSyntax.length === 0 && !MORE_THAN_A_NAME.test(path.text)) return;
      for (const { foreign } of namesOf(path)) {
        if (foreign) report(path, explainForeign(path, foreign));
      }
    }),
  ],
});
