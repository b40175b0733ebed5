import { isVarname, quote } from "@uri-template-lint/validator/internal";
import { defineRule, on } from "../../core/rule.ts";
import { namesOf } from "../paths/names.ts";
import { pathSite } from "../paths/sites.ts";

export const pathPortableName = defineRule({
  id: "path-portable-name",
  defaultSeverity: "off",
  description: "A name in a path that RFC 6570 clients cannot use as written.",
  checks: [
    on(pathSite, (path, { report }) => {
      for (const { written, foreign, start, end } of namesOf(path)) {
        if (foreign || isVarname(written)) continue;
        const portable = written.split(/\W+/).filter(Boolean).join("_") || "id";
        report(path, {
          start,
          end,
          message: `${quote(written)} is a legal name in OpenAPI, but not in an RFC 6570 template.`,
          help: `Name the placeholder and its parameter ${quote(portable)}. The URLs stay the same.`,
        });
      }
    }),
  ],
});
