import { child, isString } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atValue, defineRule, on } from "../../core/rule.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import { halTemplatedSite } from "../sites.ts";

export const halTemplated = defineRule({
  id: "hal-templated",
  defaultSeverity: "warn",
  description: "A HAL link whose `templated` is missing or is not a boolean.",
  checks: [
    on(halTemplatedSite, ({ node, role }, { report }) => {
      const { templated } = node.value;
      if (isReference(child(node, "templated"))) return;
      // The HAL-FORMS specification writes the string "false" in its own examples.
      const isFalse = templated === false || (templated === "false" && role !== "link");
      if (templated !== undefined && templated !== true && !isFalse) {
        report(atValue(child(node, "templated")), {
          message: `"templated" must be a boolean: clients read any other value as false.`,
          help: "Write true or false, without quotes.",
        });
        return;
      }
      const href = child(node, "href");
      if (templated === true || role === "form-property" || !isString(href)) return;
      // `{?sort-by}` is meant as an expression too, but JSON in a query is not.
      const expression = placeholdersOf(href.value).find(({ name }) => !name.includes('"'));
      if (!expression) return;
      report(atValue(href), {
        start: expression.start,
        end: expression.end,
        message: `This "href" has an expression, but clients expand only a link with "templated: true".`,
        help: `Set "templated" to true in this link.`,
      });
    }),
  ],
});
