import type { Rule } from "../rule.ts";
import { reportUnquoted } from "./shared/unquoted.ts";

export const serverUrl: Rule = {
  id: "server-url",
  defaultSeverity: "error",
  description: "A server URL that breaks its grammar.",
  checks: {
    server({ url, template }, { report }) {
      report(url, template.fault);
    },
    unquotedServerUrl: reportUnquoted,
  },
};
