import { quote } from "@uri-template-lint/validator/internal";
import { atKey, defineRule, on } from "../../../core/rule.ts";
import { checkEnum } from "../enum.ts";
import { toolPlaceholders, unusedVariables } from "../names.ts";
import { serverSite } from "../sites.ts";

export const serverVariableAdvice = defineRule({
  id: "server-variable-advice",
  defaultSeverity: "warn",
  description:
    "A server variable that is never used, or a deployment tool's placeholder; in OpenAPI 3.0, a faulty `enum`.",
  checks: [
    on(serverSite, (server, context) => {
      const { url, parts = [server] } = server;
      // One step of the deployment fills them all in.
      const [foreign] = toolPlaceholders(server);
      if (foreign) {
        context.report(url, {
          ...foreign,
          message: `${quote(url.text.slice(foreign.start, foreign.end))} is a deployment tool's placeholder, which no client can fill in.`,
          help: "Publish the description only after that tool has run, or write the value itself.",
        });
      }
      const unused = new Set(unusedVariables(server));
      const written = quote(parts.map((part) => part.url.text).join(""));
      for (const [name, variable] of server.variables ?? []) {
        if (unused.has(name)) {
          context.report(atKey(variable), {
            message: `The variable ${quote(name)} is not used in ${written}.`,
            help: `Add ${quote(`{${name}}`)} to the URL, or remove the variable.`,
          });
        }
        if (server.enumDemand === "should") checkEnum(variable, context);
      }
    }),
  ],
});
