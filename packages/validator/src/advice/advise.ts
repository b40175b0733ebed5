import { MAX_DIAGNOSTICS } from "../diagnose/fault.ts";
import { scanUriTemplate } from "../grammar/scanner.ts";
import type { Diagnostic } from "../types/diagnostics.ts";
import type { Part } from "../types/syntax.ts";
import { adviseFullWidth } from "./full-width.ts";
import { adviseInvisible } from "./invisible.ts";
import { advisePlaceholders } from "./placeholders.ts";
import { adviseStructure } from "./structure.ts";

/**
 * What is valid in `text` but almost surely not what was meant, in order and up to 100.
 * An invalid template gets no advice: see `validate`.
 */
export function advise(text: string): Diagnostic[] {
  const parts: Part[] = [];
  if (typeof text !== "string" || scanUriTemplate(text, 0, undefined, parts) < text.length) {
    return [];
  }
  const found: Diagnostic[] = [];
  const sources = [
    adviseStructure(text, parts),
    advisePlaceholders(text, parts),
    adviseFullWidth(text),
    adviseInvisible(text),
  ];
  for (const source of sources) {
    const limit = found.length + MAX_DIAGNOSTICS;
    for (const advice of source) if (found.push(advice) === limit) break;
  }
  return found.sort((a, b) => a.start - b.start).slice(0, MAX_DIAGNOSTICS);
}
