import { quote } from "@uri-template-lint/validator/internal";
import { atKey, type Rule } from "../rule.ts";
import { V3_1 } from "../version.ts";
import { checkEnum } from "./shared/server-enum.ts";
import { compareNames } from "./shared/server-names.ts";

export const serverVariableAdvice: Rule = {
  id: "server-variable-advice",
  defaultSeverity: "warn",
  description: "A server variable that is never used; in OpenAPI 3.0, one with a faulty `enum`.",
  checks: {
    server(server, context) {
      const unused = new Set(compareNames(server).unused);
      for (const [name, variable] of server.variables ?? []) {
        if (unused.has(name)) {
          context.report(atKey(variable), {
            message: `The variable ${quote(name)} is not used in ${quote(server.url.text)}.`,
            help: `Add ${quote(`{${name}}`)} to the URL, or remove the variable.`,
          });
        }
        if (server.version < V3_1) checkEnum(variable, context);
      }
    },
  },
};
