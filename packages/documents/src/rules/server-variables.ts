import { quote } from "@uri-template-lint/validator/internal";
import { isObject } from "../node.ts";
import { isReference } from "../references.ts";
import { atKey, type Rule } from "../rule.ts";
import { V3_1 } from "../version.ts";
import { checkEnum } from "./shared/server-enum.ts";
import { compareNames } from "./shared/server-names.ts";

export const serverVariables: Rule = {
  id: "server-variables",
  defaultSeverity: "error",
  description: "A name in a server URL with no variable, or a variable with no usable default.",
  checks: {
    server(server, context) {
      for (const { name, meant, start, end } of compareNames(server).undeclared) {
        const hint = meant === undefined ? "" : ` The nearest one is ${quote(meant)}.`;
        context.report(server.url, {
          start,
          end,
          message: `${quote(name)} is not among this server's variables.${hint}`,
          help:
            meant === undefined
              ? `Add it to "variables", with a "default".`
              : "Spell the name the same way in both places.",
        });
      }
      for (const [name, variable] of server.variables ?? []) {
        if (!isObject(variable) || isReference(variable)) continue;
        if (variable.value.default === undefined) {
          context.report(atKey(variable), {
            message: `The variable ${quote(name)} has no "default".`,
            help: "Add the value that clients use when they are given none.",
          });
        }
        if (server.version >= V3_1) checkEnum(variable, context);
      }
    },
  },
};
