import { child, isObject, isString } from "../../core/node.ts";
import { isReference } from "../../core/references.ts";
import { atObject, atValue, defineRule, on } from "../../core/rule.ts";
import { findUnquoted, reportUnquoted } from "../../shared/unquoted.ts";
import { isMatcher, isPartial } from "../recognise.ts";
import { halLinkSite } from "../sites.ts";

export const halLink = defineRule({
  id: "hal-link",
  defaultSeverity: "error",
  description: "A HAL link that is not an object with a string `href`.",
  checks: [
    on(halLinkSite, (link, context) => {
      const { report } = context;
      if (!isObject(link)) {
        const help = isString(link)
          ? `Make this string the "href" of an object.`
          : "Give the link a target, or leave the relation out.";
        report(atValue(link), { message: `A link must be an object with an "href".`, help });
        return;
      }
      const href = child(link, "href");
      if (isReference(link) || isReference(href)) return;
      const unquoted = findUnquoted(href);
      if (unquoted) {
        // For a templated link, template-syntax says the same.
        if (link.value.templated !== true) reportUnquoted(unquoted, context);
      } else if (href.value === undefined) {
        if (isPartial(link)) return;
        const help = "Add the URI or the template that it leads to.";
        report(atObject(link), { message: `This link has no "href".`, help });
      } else if (!isString(href) && !isMatcher(href)) {
        const help = "Write the URI or the template that the link leads to.";
        report(atValue(href), { message: `"href" must be a string.`, help });
      }
    }),
  ],
});
