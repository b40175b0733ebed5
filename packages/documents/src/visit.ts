import { rootOf } from "./core/node.ts";
import { References } from "./core/references.ts";
import { type Emit, Walk } from "./core/walk.ts";
import { detectKind, formatOf } from "./formats.ts";
import type { LintOptions, LintResult } from "./types.ts";

export type VisitOptions = Pick<LintOptions, "file" | "kind" | "load">;

/** Emits the sites of a parsed document and of what it refers to. */
export function visitDocument(
  value: unknown,
  options: VisitOptions,
  emit: Emit,
): Pick<LintResult, "kind" | "unresolved"> {
  const kind = options.kind ?? detectKind(value);
  if (kind === undefined) return { kind, unresolved: [] };
  const document = { file: options.file ?? "", value };
  const references = new References(document, options.load);
  new Walk(references, emit).run(rootOf(document), formatOf(kind).rootType);
  return { kind, unresolved: references.unresolved };
}
