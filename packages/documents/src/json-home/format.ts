import { defineFormat } from "../core/format.ts";
import { mapOf } from "../core/node-types.ts";
import { child, isMembers, member } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { readDeclarations } from "../shared/declarations.ts";
import { templateRules } from "../shared/templates/index.ts";
import { declaredVariables } from "../shared/variables/rules/declared-variables.ts";
import { variablesSite } from "../shared/variables/sites.ts";
import { spellVarname, visitDeclaring } from "../shared/variables/visit.ts";

/** The drafts up to 04 have hyphens, and the later ones capitals. */
const SPELLINGS = [
  { template: "hrefTemplate", variables: "hrefVars" },
  { template: "href-template", variables: "href-vars" },
];

const resource: NodeType = (node, walk) => {
  for (const spelling of SPELLINGS) {
    const template = child(node, spelling.template);
    if (template.value === undefined) continue;
    const { variables: key } =
      [spelling, ...SPELLINGS].find(({ variables }) => variables in node.value) ?? spelling;
    const own = readDeclarations(child(node, key), walk);
    const declarations = {
      scopes: own && [own],
      where: `in this resource's "${key}"`,
      howToDeclare: `Add it to "${key}", with a URI that says what it means.`,
      spell: spellVarname,
    };
    walk.emit(variablesSite, { templates: visitDeclaring(template, declarations, walk), own });
  }
};

const resources = mapOf(resource, { holdsNames: true });

function hasTemplate(value: unknown): boolean {
  return SPELLINGS.some(({ template }) => member(value, template) !== undefined);
}

export const jsonHomeFormat = defineFormat({
  kind: "json-home",
  markers: SPELLINGS.map(({ template }) => template),
  recognises: ({ value }) => {
    const map = member(value, "resources");
    return isMembers(map) && Object.values(map).some(hasTemplate);
  },
  rootType: (root, walk) => walk.visit(child(root, "resources"), resources),
  rules: [...templateRules, declaredVariables],
});
