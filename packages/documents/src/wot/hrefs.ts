// An `href` or `base` is any URI reference, and a template only when it has a brace.
import { isString, type Node } from "../core/node.ts";
import { valueOf } from "../core/site.ts";
import type { Walk } from "../core/walk.ts";
import { masking } from "../shared/templates/mask.ts";
import { emitTemplate, visitTemplate } from "../shared/templates/visit.ts";
import type { Declarations, DeclaringTemplate } from "../shared/variables/sites.ts";
import { declaring, readUses } from "../shared/variables/visit.ts";

/** A Thing Model's `{{NAME}}`: any printable ASCII, here but for braces. */
export const MODEL_PLACEHOLDER = /\{\{[ -z|~]+\}\}/g;

const maskPlaceholders = masking(MODEL_PLACEHOLDER);

export function visitHref(
  node: Node,
  declarations: Declarations,
  isModel: boolean,
  walk: Walk,
): DeclaringTemplate | undefined {
  if (!isString(node)) {
    visitTemplate(node, walk);
    return undefined;
  }
  const text = valueOf(node);
  if (!/[{}]/.test(node.value)) return { text, uses: [], declarations };
  const rewrite = isModel ? maskPlaceholders : undefined;
  emitTemplate({ ...text, rewrite, ...declaring(declarations) }, walk);
  const masked = rewrite?.(node.value) ?? node.value;
  // A placeholder may also stand for a variable's name.
  const uses = readUses(masked, declarations)?.filter(
    ({ start, end }) => !node.value.slice(start, end).includes("{"),
  );
  return { text, uses, declarations };
}
