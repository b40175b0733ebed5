import type { Embedding } from "../core/embedding.ts";
import { defineFormat } from "../core/format.ts";
import { isString, member, type Node, oneOrMany } from "../core/node.ts";
import type { NodeType } from "../core/walk.ts";
import { templateRules } from "../shared/templates/index.ts";
import { declaredVariables } from "../shared/variables/rules/declared-variables.ts";
import { variablesSite } from "../shared/variables/sites.ts";
import { spellVarname, visitDeclaring } from "../shared/variables/visit.ts";
import { hasType, literalOf, membersNamed, spellingsOf, valuesOf } from "./terms.ts";

/** Undefined without a `mapping`, or when an entry is only a link to one that stands elsewhere. */
function readMapping(node: Node): Map<string, Node> | undefined {
  const mapping = membersNamed(node, "mapping");
  const variables = new Map<string, Node>();
  for (const entry of mapping.flatMap(oneOrMany)) {
    const [variable] = valuesOf(entry, "variable").map(literalOf);
    if (!variable || !isString(variable)) return undefined;
    variables.set(variable.value, variable);
  }
  return mapping.length > 0 ? variables : undefined;
}

/** A literal's datatype may name another syntax. */
function isRfc6570({ value }: Node): boolean {
  return member(value, "@type") === undefined || hasType(value, "Rfc6570Template");
}

const iriTemplate: NodeType = (node, walk) => {
  const own = readMapping(node);
  const declarations = {
    scopes: own && [own],
    where: `a variable of this template's "mapping"`,
    howToDeclare: `Add an entry to "mapping" with this "variable" and its "property".`,
    spell: spellVarname,
  };
  const templates = valuesOf(node, "template")
    .filter(isRfc6570)
    .flatMap((template) => visitDeclaring(literalOf(template), declarations, walk));
  walk.emit(variablesSite, { templates, own });
};

export const hydraFormat = defineFormat({
  kind: "hydra",
  markers: ["IriTemplate", "hydra:template", "core#template"],
  extensions: [".jsonld"],
  // The search finds a template at the root as it does any other.
  recognises: () => false,
  isOpen: true,
  rootType: iriTemplate,
  rules: [...templateRules, declaredVariables],
});

export const embeddedHydra: Embedding<"hydra"> = {
  format: hydraFormat,
  keys: spellingsOf("template"),
  // A key with Hydra's prefix needs no type. In a context, the same key defines the term.
  recognises: (node) =>
    hasType(node.value, "IriTemplate") ||
    (node.key !== "@context" &&
      node.parent?.key !== "@context" &&
      membersNamed(node, "template").some(({ key }) => key !== "template")),
};
