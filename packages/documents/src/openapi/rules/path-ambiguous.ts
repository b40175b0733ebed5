import { quote } from "@uri-template-lint/validator/internal";
import { defineRule, on } from "../../core/rule.ts";
import { findAmbiguities } from "../paths/overlaps.ts";
import { commonText, segmentsOf } from "../paths/segments.ts";
import { pathsSite } from "../paths/sites.ts";

export const pathAmbiguous = defineRule({
  id: "path-ambiguous",
  defaultSeverity: "off",
  description: "Two templated paths that match one URL, with neither more concrete.",
  checks: [
    on(pathsSite, (paths, { report }) => {
      // A query or a fragment in the key is there to tell paths apart, and a router has its own rules.
      const templated = paths.filter(
        ({ text, template }) =>
          template.placeholders.length > 0 &&
          template.pathEnd === text.length &&
          template.routerSyntax.length === 0 &&
          !/\{[?&#]/.test(text),
      );
      const routes = templated.map((path, index) => ({
        path,
        index,
        segments: segmentsOf(path.template),
      }));
      const rivals = findAmbiguities(routes);
      for (const route of routes) {
        const rival = routes[rivals.get(route)?.index ?? -1];
        if (!rival) continue;
        const url = route.segments
          .map((segment, depth) => commonText(segment, rival.segments[depth] ?? []))
          .join("/");
        report(route.path, {
          message: `${quote(url)} matches both this path and ${quote(rival.path.text)}, and neither is more concrete.`,
          help: "Add a fixed segment that tells them apart, or a path for the URLs that they share.",
        });
      }
    }),
  ],
});
