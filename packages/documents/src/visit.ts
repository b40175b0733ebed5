import { outerFile } from "./core/embedding.ts";
import { embedAt, rootOf } from "./core/node.ts";
import { References } from "./core/references.ts";
import { SharedWork } from "./core/shared-work.ts";
import type { Aids, SourceDocument } from "./core/source.ts";
import { type Emit, Walk } from "./core/walk.ts";
import { findEmbedded, formatAtRoot, formatOf } from "./formats.ts";
import type { LintOptions, LintResult } from "./types.ts";

export type VisitOptions = Pick<LintOptions, "file" | "kind" | "load">;

/** Emits the sites of a parsed document, of those within it, and of what they refer to. */
export function visitDocument(
  value: unknown,
  options: VisitOptions,
  emit: Emit,
  aids?: Aids,
): Pick<LintResult, "kind" | "unresolved"> {
  const root = rootOf({ file: options.file ?? "", value });
  const detected = formatAtRoot(root);
  const format = options.kind === undefined ? detected : formatOf(options.kind);
  const embedded = (detected && !detected.isOpen ? [] : findEmbedded(root)).filter(
    ({ embedding }) => !format || format.isOpen === true || embedding.format === format,
  );
  const kind = (format ?? embedded[0]?.embedding.format)?.kind;
  if (kind === undefined) return { kind, unresolved: [] };

  const shared = aids?.checked && new SharedWork(root.document.file, aids.checked);
  const walks: Walk[] = [];
  const startWalk = (document: SourceDocument): Walk => {
    const walk = new Walk(new References(document, options.load, aids), emit, shared);
    walks.push(walk);
    return walk;
  };
  const outer = startWalk(root.document);
  outer.state(outerFile).isForeign = !detected;
  if (format) outer.run(root, format.rootType);
  for (const { node, embedding } of embedded) {
    const { isOpen, rootType } = embedding.format;
    if (isOpen) {
      outer.run(node, rootType);
    } else {
      const document = embedAt(node, embedding.prepare?.(node) ?? node.value);
      startWalk(document).run(rootOf(document), rootType);
    }
  }
  const unresolved = walks.flatMap(({ references }) => references.unresolved);
  shared?.commit();
  return { kind, unresolved };
}
