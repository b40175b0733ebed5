// Whether a path breaks the grammar of its version, told by its cause.
import type { Fault } from "../../core/fault.ts";
import { findRepeatedName } from "../repeated-name.ts";
import { explainForeign } from "./explain-foreign.ts";
import { findForbiddenCharacter, isPathLiteral } from "./grammar.ts";
import { namesOf } from "./names.ts";
import type { PathSite } from "./sites.ts";
import { findQueryOrFragment } from "./suffix.ts";

function explainForeignAt(path: PathSite, offset: number | undefined): Fault | undefined {
  if (offset === undefined) return undefined;
  const foreign = namesOf(path).find((name) => name.foreign?.start === offset)?.foreign;
  return foreign && explainForeign(path, foreign);
}

/** `isStrict` applies the whole grammar of 3.2. */
export function findPathFault(path: PathSite, isStrict: boolean): Fault | undefined {
  const { text, template } = path;
  if (template.fault) {
    // The "/" is hidden in `^jars`, `(/:locale)/jars` or `${basePath}/jars`.
    const hidesSlash = /^(?:\^|[([{]\/|\$\{)/.test(text);
    return (hidesSlash ? explainForeignAt(path, 0) : undefined) ?? template.fault;
  }
  if (!isStrict) return undefined;
  const illegal = template.routerSyntax.find((pieces) =>
    pieces.some(({ start, end }) => !isPathLiteral(text.slice(start, end))),
  );
  return (
    explainForeignAt(path, illegal?.[0].start) ??
    findQueryOrFragment(path) ??
    findForbiddenCharacter(template, text.length) ??
    findRepeatedName(template.placeholders)
  );
}
