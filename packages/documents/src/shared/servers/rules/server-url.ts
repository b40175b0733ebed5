import { defineRule, on } from "../../../core/rule.ts";
import { reportUnquoted } from "../../unquoted.ts";
import { serverSite, unquotedServerUrlSite } from "../sites.ts";

export const serverUrl = defineRule({
  id: "server-url",
  defaultSeverity: "error",
  description: "A server URL that breaks its grammar.",
  checks: [
    on(serverSite, ({ url, template }, { report }) => {
      report(url, template.fault);
    }),
    on(unquotedServerUrlSite, reportUnquoted),
  ],
});
