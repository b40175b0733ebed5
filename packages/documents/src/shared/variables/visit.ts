import { isValid } from "@uri-template-lint/validator";
import { toVarname } from "@uri-template-lint/validator/internal";
import { isString, type Node } from "../../core/node.ts";
import { decodeLeniently } from "../../core/pointers.ts";
import { valueOf } from "../../core/site.ts";
import type { Walk } from "../../core/walk.ts";
import { type Use, usesInTemplate } from "../names.ts";
import type { TemplateSite } from "../templates/sites.ts";
import { emitTemplate, visitTemplate } from "../templates/visit.ts";
import type { Declarations, DeclaringTemplate } from "./sites.ts";

/** How RFC 6570 writes any name. */
export function spellVarname(name: string): string {
  return toVarname(name) ?? name;
}

/** What a template's site knows of its declarations. */
export function declaring({
  scopes,
  spell,
}: Declarations): Pick<TemplateSite, "declared" | "declares"> {
  return {
    declared: () => scopes && [...new Set(scopes.flatMap((scope) => [...scope.keys()]))].map(spell),
    declares: (name) => scopes?.some((scope) => scope.has(name)) ?? false,
  };
}

/** `{page%2Dsize}` stands for the name `page-size`, unless it is declared just as it is written. */
export function readUses(
  text: string,
  { scopes }: Pick<Declarations, "scopes">,
): Use[] | undefined {
  if (!isValid(text)) return undefined;
  return usesInTemplate(text).map((use) =>
    scopes?.some((scope) => scope.has(use.name))
      ? use
      : { ...use, name: decodeLeniently(use.name) },
  );
}

/** Emits a member that must be an RFC 6570 template, and gives it with its variables. */
export function visitDeclaring(
  node: Node,
  declarations: Declarations,
  walk: Walk,
): DeclaringTemplate[] {
  if (!isString(node)) {
    visitTemplate(node, walk);
    return [];
  }
  const text = valueOf(node);
  emitTemplate({ ...text, ...declaring(declarations) }, walk);
  return [{ text, uses: readUses(node.value, declarations), declarations }];
}
