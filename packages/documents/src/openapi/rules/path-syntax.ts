import { defineRule, on } from "../../core/rule.ts";
import { hostSite, malformedPathSite } from "../paths/sites.ts";

export const pathSyntax = defineRule({
  id: "path-syntax",
  defaultSeverity: "error",
  description: "An OpenAPI path that breaks its grammar, or a brace in `host` or `basePath`.",
  checks: [
    on(malformedPathSite, (path, { report }) => {
      report(path, path.fault);
    }),
    on(hostSite, (site, { report }) => {
      const braces = /\{[^{}]*\}?|\}/.exec(site.text);
      if (!braces) return;
      report(site, {
        start: braces.index,
        end: braces.index + braces[0].length,
        message: `"${site.node.key}" is not a template in OpenAPI 2.0, so nothing fills in these braces.`,
        help: "Write the value itself, or move to OpenAPI 3 and its server variables.",
      });
    }),
  ],
});
