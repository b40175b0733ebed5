import { quote } from "@uri-template-lint/validator/internal";
import { items } from "../../core/node.ts";
import { defineRule, on } from "../../core/rule.ts";
import { atEntry, identityOf, type Parameter, readParameter } from "../parameters/parameter.ts";
import { parameterListSite } from "../sites.ts";

export const parameterDuplicate = defineRule({
  id: "parameter-duplicate",
  defaultSeverity: "error",
  description: "A parameter's name and location twice in one list.",
  checks: [
    on(parameterListSite, ({ node, references }, { report }) => {
      const seen = new Map<string, Parameter>();
      for (const entry of items(node)) {
        const parameter = readParameter(entry, references);
        if (!parameter) continue;
        const identity = identityOf(parameter);
        const first = seen.get(identity);
        if (!first) {
          seen.set(identity, parameter);
          continue;
        }
        const { name, location } = parameter;
        const spelling = first.name === name ? "" : `, as ${quote(first.name)}`;
        report(atEntry(parameter), {
          message: `The ${location} parameter ${quote(name)} is already in this list${spelling}.`,
          help: "Remove one of the two. For several values, give one parameter the type array.",
        });
      }
    }),
  ],
});
