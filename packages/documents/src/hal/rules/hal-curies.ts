import { isValid } from "@uri-template-lint/validator";
import { variablesOf } from "@uri-template-lint/validator/internal";
import { child, isObject, isString, oneOrMany } from "../../core/node.ts";
import { atKey, atObject, atValue, defineRule, on } from "../../core/rule.ts";
import { halCuriesSite } from "../sites.ts";

export const halCuries = defineRule({
  id: "hal-curies",
  defaultSeverity: "warn",
  description: "A HAL curie with no `name` or no `rel` variable, or `curies` that is not an array.",
  checks: [
    on(halCuriesSite, (curies, { report }) => {
      if (!Array.isArray(curies.value)) {
        const help = "Put the curie in an array, even when there is only one.";
        report(atKey(curies), { message: `"curies" must be an array.`, help });
      }
      for (const curie of oneOrMany(curies).filter(isObject)) {
        if (!isString(child(curie, "name"))) {
          const help = `Add the prefix that relations use: "ex" for "ex:orders".`;
          report(atObject(curie), { message: `This curie has no "name".`, help });
        }
        const href = child(curie, "href");
        if (isString(href) && isValid(href.value) && !variablesOf(href.value).includes("rel")) {
          const help = `Write "{rel}" where the relation's name belongs.`;
          report(atValue(href), { message: `This curie's "href" has no "rel" variable.`, help });
        }
      }
    }),
  ],
});
