import { guess, quote } from "@uri-template-lint/validator/internal";
import { isObject } from "../../../core/node.ts";
import { isReference } from "../../../core/references.ts";
import { atKey, defineRule, on } from "../../../core/rule.ts";
import { checkEnum } from "../enum.ts";
import { undeclaredNames } from "../names.ts";
import { serverSite } from "../sites.ts";

export const serverVariables = defineRule({
  id: "server-variables",
  defaultSeverity: "error",
  description: "A name in a server URL with no variable, or a variable with no usable default.",
  checks: [
    on(serverSite, (server, context) => {
      const needsDefault = server.enumDemand !== "none";
      for (const { name, meant, start, end } of undeclaredNames(server)) {
        const hint = meant === undefined ? "" : ` The nearest one is ${quote(meant)}.`;
        context.report(server.url, {
          start,
          end,
          message: `${quote(name)} is not among this server's variables.${hint}`,
          help:
            meant === undefined
              ? `Add it to "variables"${needsDefault ? `, with a "default"` : ""}.`
              : "Spell the name the same way in both places.",
          suggestion: meant === undefined ? undefined : guess({ start, end }, `{${meant}}`),
        });
      }
      if (!needsDefault) return;
      for (const [name, variable] of server.variables ?? []) {
        if (!isObject(variable) || isReference(variable)) continue;
        if (variable.value.default === undefined) {
          context.report(atKey(variable), {
            message: `The variable ${quote(name)} has no "default".`,
            help: "Add the value that clients use when they are given none.",
          });
        }
        if (server.enumDemand === "must") checkEnum(variable, context);
      }
    }),
  ],
});
