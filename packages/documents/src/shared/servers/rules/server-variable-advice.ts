import { quote } from "@uri-template-lint/validator/internal";
import { atKey, defineRule, on } from "../../../core/rule.ts";
import { checkEnum } from "../enum.ts";
import { compareNames } from "../names.ts";
import { serverSite } from "../sites.ts";

export const serverVariableAdvice = defineRule({
  id: "server-variable-advice",
  defaultSeverity: "warn",
  description: "A server variable that is never used; in OpenAPI 3.0, one with a faulty `enum`.",
  checks: [
    on(serverSite, (server, context) => {
      const unused = new Set(compareNames(server).unused);
      for (const [name, variable] of server.variables ?? []) {
        if (unused.has(name)) {
          context.report(atKey(variable), {
            message: `The variable ${quote(name)} is not used in ${quote(server.url.text)}.`,
            help: `Add ${quote(`{${name}}`)} to the URL, or remove the variable.`,
          });
        }
        if (server.enumDemand === "should") checkEnum(variable, context);
      }
    }),
  ],
});
