import { guess, quote } from "@uri-template-lint/validator/internal";
import { atObject, atValue, defineRule, on, type Problem } from "../../../core/rule.ts";
import { isString } from "../../../core/node.ts";
import { findUndeclared } from "../../names.ts";
import { type DeclaringTemplate, mismatchSite, variablesSite } from "../sites.ts";

function explainUndeclared({ uses = [], declarations }: DeclaringTemplate): Problem[] {
  const { scopes, where, howToDeclare, explainElsewhere, spell, only, aliases } = declarations;
  const compared = only ? uses.filter(({ name }) => only.has(name)) : uses;
  return (scopes ? findUndeclared(compared, scopes) : []).map(
    ({ name, start, end, meant: near }) => {
      const message = `${quote(name)} is not ${where}.`;
      const help = explainElsewhere?.(name);
      if (help !== undefined) return { start, end, message, help };
      const meant = aliases?.get(name) ?? near;
      if (meant === undefined) return { start, end, message, help: howToDeclare };
      return {
        start,
        end,
        message: `${message} The nearest one is ${quote(meant)}.`,
        help: `Write ${quote(spell(meant))}.`,
        suggestion: guess({ start, end }, spell(meant)),
      };
    },
  );
}

export const declaredVariables = defineRule({
  id: "declared-variables",
  defaultSeverity: "warn",
  description:
    "A template and the declarations beside it that disagree: WoT, CSVW, Hydra, JSON Home, `server.json`.",
  checks: [
    on(variablesSite, ({ templates, own }, { report }) => {
      // A name that is unused beside a broken or unknown one is most likely the same fault.
      let isSound = true;
      for (const template of templates) {
        const problems = explainUndeclared(template);
        for (const problem of problems) report(template.text, problem);
        isSound &&= template.uses !== undefined && problems.length === 0;
      }
      const [first] = templates;
      if (!own || !first || !isSound) return;
      const used = new Set(templates.flatMap(({ uses = [] }) => uses.map(({ name }) => name)));
      const place = templates.length > 1 ? "any of its templates" : quote(first.text.text);
      for (const [name, node] of own) {
        if (used.has(name)) continue;
        report(isString(node) && node.value === name ? atValue(node) : atObject(node), {
          message: `${quote(name)} is declared, but not used in ${place}.`,
          help: `Add ${quote(first.declarations.spell(name))} to the template, or remove the declaration.`,
        });
      }
    }),
    on(mismatchSite, ({ text, message, help }, { report }) => {
      report(text, { message, help });
    }),
  ],
});
