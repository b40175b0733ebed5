import { defineRule, on, type RuleContext } from "../../../core/rule.ts";
import { outside } from "../../tool-placeholders.ts";
import { reportUnquoted } from "../../unquoted.ts";
import { toolPlaceholders } from "../names.ts";
import { plainServerUrlSite, serverSite, type ServerUrl, unquotedServerUrlSite } from "../sites.ts";

/** A deployment tool's placeholder has a syntax of its own. */
function checkUrl(server: ServerUrl, { report }: RuleContext): void {
  const { fault } = server.template;
  if (fault) report(server.url, outside([fault], toolPlaceholders(server))[0]);
}

export const serverUrl = defineRule({
  id: "server-url",
  defaultSeverity: "error",
  description: "A server URL that breaks its grammar.",
  checks: [
    on(serverSite, checkUrl),
    on(plainServerUrlSite, checkUrl),
    on(unquotedServerUrlSite, reportUnquoted),
  ],
});
