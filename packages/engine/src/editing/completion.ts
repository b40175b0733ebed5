// The names that may stand at the cursor, within the braces of a template.
import type { Span } from "@uri-template-lint/validator";
import type { Listed } from "../check/types.ts";
import type { Source } from "../files/source.ts";
import { edited, insertion } from "./edited.ts";
import { repairsAt } from "./repair.ts";

/** Put at the cursor, so that the template is found by its text, whatever its escapes and folds. */
const CURSOR = "UriTemplateLintCursor";

/** After an open brace. A brace that a blank follows begins a map. */
const IN_BRACES = /\{(?!\s)[^{}"'\r\n]{0,200}$/;

const NAME_BEFORE = {
  rfc6570: /(?:\{[+#./;?&]?|\{[^{}]*,)([\w%][\w.%-]*|)$/,
  other: /\{([^{}/]*)$/,
};
const NAME_AFTER = { rfc6570: /^[\w.%-]*(?=[^{}]*\})/, other: /^[^{}/]*(?=\})/ };

export interface Completion extends Span {
  /** What the template is there for. */
  readonly kind: string;
  readonly names: readonly { name: string; text: string; isUsed: boolean }[];
}

interface Gap extends Span {
  /** What must follow the name. */
  readonly closer: string;
  /** The template without the name at the cursor. */
  readonly others: string;
}

function gapIn(
  source: Source,
  offset: number,
  template: string,
  isRfc6570: boolean,
): Gap | undefined {
  const [before = "", after = ""] = template.split(CURSOR);
  const grammar = isRfc6570 ? "rfc6570" : "other";
  const head = NAME_BEFORE[grammar].exec(before)?.[1];
  if (head === undefined || !source.text.endsWith(head, offset)) return undefined;
  const tail = NAME_AFTER[grammar].exec(after)?.[0];
  const end = offset + (tail && source.text.startsWith(tail, offset) ? tail.length : 0);
  const others = before.slice(0, before.length - head.length) + after.slice(end - offset);
  return { start: offset - head.length, end, closer: tail === undefined ? "}" : "", others };
}

export function completionAt(
  source: Source,
  offset: number,
  templatesWith: (draft: Source) => readonly Listed[],
): Completion | undefined {
  if (!IN_BRACES.test(source.text.slice(Math.max(0, offset - 201), offset))) return undefined;
  for (const repair of repairsAt(source.text, offset)) {
    const edits = [insertion(offset, CURSOR), ...repair].sort((a, b) => a.start - b.start);
    const draft = edited(source, edits);
    if (draft.fault) continue;
    const entries = templatesWith(draft)
      .map(({ entry }) => entry)
      .filter(({ text, declared }) => declared && text.includes(CURSOR));
    const [entry] = entries;
    if (!entry) continue;
    const gap = gapIn(source, offset, entry.text, entry.grammar === "rfc6570");
    if (!gap) return undefined;
    const { start, end, closer, others } = gap;
    const used = new Set(others.match(/(?<=[{,][+#./;?&]?)[^{},:*+#./;?&][^{},:*]*/g));
    const names = [...new Set(entries.flatMap(({ declared = [] }) => declared))].map((name) => ({
      name,
      text: name + closer,
      isUsed: used.has(name),
    }));
    return { start, end, kind: entry.kind, names };
  }
  return undefined;
}
