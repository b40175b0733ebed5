// Hyper-Schema draft-04 adds `(…)` and `$` to RFC 6570.
import { toVarname } from "@uri-template-lint/validator/internal";
import type { Rewritten } from "../shared/templates/sites.ts";

/** The `)` that ends the escape opened at `open`, or -1. Within one, `))` stands for `)`. */
function findEscapeEnd(text: string, open: number): number {
  let close = text.indexOf(")", open);
  while (close >= 0 && text[close + 1] === ")") close = text.indexOf(")", close + 2);
  return close;
}

/** Inside braces, `(any text)` is that text percent-encoded and `$` is the instance itself. */
export function rewriteDraft04(original: string): Rewritten {
  const rewritten: Rewritten = { text: "", origins: [] };
  let inBraces = false;
  let escapesEnd = true;
  for (let index = 0; index < original.length; index++) {
    const from = index;
    let piece = original.charAt(index);
    if (piece === "{" || piece === "}") inBraces = piece === "{";
    else if (inBraces && piece === "$") piece = "%73elf";
    else if (inBraces && piece === "(" && escapesEnd) {
      const close = findEscapeEnd(original, index);
      escapesEnd = close >= 0;
      if (escapesEnd) {
        const name = original.slice(index + 1, close).replaceAll("))", ")");
        piece = name === "" ? "%65mpty" : (toVarname(name) ?? name);
        index = close;
      }
    }
    rewritten.text += piece;
    while (rewritten.origins.length < rewritten.text.length) rewritten.origins.push(from);
  }
  rewritten.origins.push(original.length);
  return rewritten;
}
