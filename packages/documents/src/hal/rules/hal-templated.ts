import { child, isString } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atValue, defineRule, on } from "../../core/rule.ts";
import { placeholdersOf } from "../../shared/placeholders.ts";
import { firstExpression } from "../../shared/templates/diagnose.ts";
import { isPartial } from "../recognise.ts";
import { halTargetSite, halTemplatedSite } from "../sites.ts";

export const halTemplated = defineRule({
  id: "hal-templated",
  defaultSeverity: "warn",
  description:
    "A HAL link whose `templated` is missing or is not a boolean; a template as a form's `target`.",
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
      if (templated === undefined && isPartial(node)) return;
      // `{?sort-by}` is meant as an expression too, but JSON in a query and a tool's `${base}` are not.
      const expression = placeholdersOf(href.value).find(
        ({ name, start }) => !name.includes('"') && href.value[start - 1] !== "$",
      );
      if (!expression) return;
      report(atValue(href), {
        start: expression.start,
        end: expression.end,
        message: `This "href" has an expression, but clients expand only a link with "templated: true".`,
        help: `Set "templated" to true in this link.`,
      });
    }),
    on(halTargetSite, (target, { report }) => {
      const expression = firstExpression(target.text);
      if (!expression || target.text[expression.start - 1] === "$") return;
      report(target, {
        start: expression.start,
        end: expression.end,
        message: `This "target" has an expression, but HAL-FORMS clients take it for a plain URL.`,
        help: `Fill the value in, or remove the expression and list its variables in "properties".`,
      });
    }),
  ],
});
