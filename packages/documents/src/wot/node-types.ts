import { quote } from "@uri-template-lint/validator/internal";
import { emitNameMap } from "../core/node-types.ts";
import { child, entries, isString, items, member, type Node } from "../core/node.ts";
import { valueOf } from "../core/site.ts";
import type { NodeType, Walk } from "../core/walk.ts";
import { readDeclarations } from "../shared/declarations.ts";
import { stringsOf } from "../shared/json-ld.ts";
import { findUndeclared, type Names } from "../shared/names.ts";
import {
  type Declarations,
  type DeclaringTemplate,
  mismatchSite,
  variablesSite,
} from "../shared/variables/sites.ts";
import { spellVarname } from "../shared/variables/visit.ts";
import { MODEL_PLACEHOLDER, visitHref } from "./hrefs.ts";
import { Security } from "./security.ts";

const AFFORDANCES = ["properties", "actions", "events"];

/** The Thing itself, or one of its properties, actions and events. */
interface Holder {
  readonly node: Node;
  /** Undefined when some may lie out of reach. */
  readonly variables: ReadonlyMap<string, Node> | undefined;
}

interface Thing extends Holder {
  readonly isModel: boolean;
  readonly security: Security;
  /** Undefined when `base` may hold any. */
  readonly baseNames: ReadonlySet<string> | undefined;
}

function declare(scopes: readonly (Names | undefined)[], security: Security): Declarations {
  return {
    scopes: scopes.every((scope) => scope !== undefined) ? scopes : undefined,
    where: `declared in "uriVariables"`,
    howToDeclare: `Add it to the "uriVariables" of the affordance or of the Thing, with its type.`,
    explainElsewhere: (name) => {
      const scheme = security.variables.get(name)?.parent;
      return (
        scheme &&
        `It belongs to the scheme ${quote(String(scheme.key))}: name that in this form's "security", or remove the variable.`
      );
    },
    spell: spellVarname,
  };
}

/** A model may take members from another one, or leave their names to a placeholder. */
function readHolder(node: Node, walk: Walk): Holder {
  const variables = readDeclarations(child(node, "uriVariables"), walk);
  const isOpen =
    member(node.value, "tm:ref") !== undefined ||
    items(child(node, "links")).some(({ value }) => member(value, "rel") === "tm:extends") ||
    [...(variables?.keys() ?? [])].some((name) => name === "tm:ref" || name.includes("{{"));
  return { node, variables: isOpen ? undefined : variables };
}

/** The names in a template, unless it is broken or a model's placeholder may bring in more. */
function namesIn({ text, uses }: DeclaringTemplate): Set<string> | undefined {
  return uses && text.text.search(MODEL_PLACEHOLDER) < 0
    ? new Set(uses.map(({ name }) => name))
    : undefined;
}

function checkCredentials(form: Node, href: DeclaringTemplate, thing: Thing, walk: Walk): void {
  const isAbsolute = /^[a-z][a-z\d+.-]*:/i.test(href.text.text);
  const names = namesIn(href);
  if (!names || thing.isModel || (!isAbsolute && !thing.baseNames)) return;
  // An unknown name may be the credential, misspelt, and is reported itself.
  if (findUndeclared(href.uses ?? [], href.declarations.scopes ?? []).length > 0) return;
  for (const { value: name, parent: scheme } of thing.security.of(form).required) {
    if (names.has(name) || (!isAbsolute && thing.baseNames?.has(name))) continue;
    walk.emit(mismatchSite, {
      text: href.text,
      message: `The security scheme ${quote(String(scheme?.key))} goes in the URI, but this one has no variable ${quote(name)}.`,
      help: `Add ${quote(`{${spellVarname(name)}}`)} where the credential belongs, or give the form another "security".`,
    });
  }
}

function checkClashes({ variables }: Holder, { security }: Thing, walk: Walk): void {
  for (const name of variables?.keys() ?? []) {
    const declaration = security.variables.get(name);
    if (!declaration) continue;
    walk.emit(mismatchSite, {
      text: valueOf(declaration),
      message: `${quote(name)} is the variable of a security scheme, and is in "uriVariables" too.`,
      help: `Remove it from "uriVariables": the scheme declares it.`,
    });
  }
}

function checkTypes({ variables }: Holder, walk: Walk): void {
  for (const [name, schema] of variables ?? []) {
    const type = child(schema, "type");
    if (!isString(type) || (type.value !== "object" && type.value !== "array")) continue;
    walk.emit(mismatchSite, {
      text: valueOf(type),
      message: `The URI variable ${quote(name)} is an ${type.value}, which a Thing Description does not allow.`,
      help: "Make it a string, a number or a boolean, or declare one variable for each of its values.",
    });
  }
}

function visitForms(holder: Holder, thing: Thing, walk: Walk): void {
  checkClashes(holder, thing, walk);
  const templates = items(child(holder.node, "forms")).flatMap((form) => {
    const scopes = [holder.variables, thing.variables, thing.security.of(form).allowed];
    const href = visitHref(
      child(form, "href"),
      declare(scopes, thing.security),
      thing.isModel,
      walk,
    );
    if (href) checkCredentials(form, href, thing, walk);
    return href ?? [];
  });
  const { baseNames } = thing;
  // The Thing's own variables are there for all of its affordances.
  const isOwn = holder.node !== thing.node && baseNames && templates.every(namesIn);
  const own = isOwn && [...(holder.variables ?? [])].filter(([name]) => !baseNames.has(name));
  walk.emit(variablesSite, { templates, own: own ? new Map(own) : undefined });
}

/** A Thing Description or a Thing Model. */
export const thingDocument: NodeType = (root, walk) => {
  const isModel = stringsOf(root.value, "@type").some((type) => /(?:^|:)ThingModel$/.test(type));
  const security = new Security(root);
  const self = readHolder(root, walk);
  const maps = AFFORDANCES.map((key) => child(root, key));
  for (const map of maps) emitNameMap(map, walk);
  const holders = [self, ...maps.flatMap(entries).map((node) => readHolder(node, walk))];

  // `base` is joined to every form, so any affordance may declare its variables.
  const all = holders.every(({ variables }) => variables)
    ? new Map(holders.flatMap(({ variables }) => [...(variables ?? [])]))
    : undefined;
  const base = visitHref(
    child(root, "base"),
    declare([all, security.variables], security),
    isModel,
    walk,
  );
  if (base) walk.emit(variablesSite, { templates: [base] });

  const baseNames = base
    ? base.uses && new Set(base.uses.map(({ name }) => name))
    : new Set<string>();
  const thing = { ...self, isModel, security, baseNames };
  for (const holder of holders) visitForms(holder, thing, walk);
  // Version 1.0 allows any type.
  if (stringsOf(root.value, "@context").some((uri) => uri.endsWith("/td/v1.1"))) {
    for (const holder of holders) checkTypes(holder, walk);
  }
};
