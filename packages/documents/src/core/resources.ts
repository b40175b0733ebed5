// JSON Schema's `$id` and `$anchor`: names for schemas that do not depend on where they stand.
import { children, isCollection, member, type Node, rootOf } from "./node.ts";
import type { SourceDocument } from "./source.ts";

/** Stands for a document's own address, so that relative identifiers can be compared. */
const OWN_ADDRESS = "document:///a/b/c/d/e/f/this";

const DATA_KEYWORDS = new Set(["example", "examples", "default", "enum", "const"]);
const NAME_MAPS = new Set(["properties", "patternProperties", "definitions", "$defs", "schemas"]);

export function joinUri(reference: string, base: string): string {
  try {
    return new URL(reference, base).href.replace(/#$/, "");
  } catch {
    return reference;
  }
}

/** Draft-04 spells `$id` as `id`, a word too common to trust in any other document. */
function identifierOf(node: Node): string | undefined {
  const id = member(node.value, "$id");
  if (typeof id === "string") return id;
  const legacy = member(node.value, "id");
  if (typeof legacy !== "string") return undefined;
  const dialect = member(node.document.value, "$schema");
  return typeof dialect === "string" && /draft-0[345]/.test(dialect) ? legacy : undefined;
}

export interface Scope {
  /** The nearest schema with an identifier, or else the root. */
  readonly resource: Node;
  readonly base: string;
  readonly isIdentified: boolean;
}

function enter(scope: Scope, node: Node): Scope {
  const id = identifierOf(node);
  if (id === undefined || id.startsWith("#")) return scope;
  return { resource: node, base: joinUri(id, scope.base), isIdentified: true };
}

function outermostScope(document: SourceDocument): Scope {
  return { resource: rootOf(document), base: OWN_ADDRESS, isIdentified: false };
}

export function scopeOf(node: Node): Scope {
  const lineage: Node[] = [];
  for (let step: Node | undefined = node; step; step = step.parent) lineage.push(step);
  return lineage.reduceRight(enter, outermostScope(node.document));
}

/** Every identified schema of a document, by its URI or by that URI and `#anchor`. */
export function indexResources(document: SourceDocument): Map<string, Node> {
  const index = new Map<string, Node>();
  const seen = new Set<object>();
  const outermost = outermostScope(document);
  const pending: [Node, Scope][] = [[outermost.resource, outermost]];
  for (const [node, outer] of pending) {
    if (!isCollection(node) || seen.has(node.value)) continue;
    seen.add(node.value);
    const scope = enter(outer, node);
    if (scope !== outer) index.set(scope.base, node);
    const anchors = [
      member(node.value, "$anchor"),
      member(node.value, "$dynamicAnchor"),
      identifierOf(node)?.match(/^#(.+)/)?.[1],
    ];
    for (const anchor of anchors) {
      if (typeof anchor === "string") index.set(`${scope.base}#${anchor}`, node);
    }
    const holdsNames = NAME_MAPS.has(String(node.key)) || node.key === "responses";
    for (const next of children(node)) {
      const isData = !holdsNames && DATA_KEYWORDS.has(String(next.key));
      if (isCollection(next) && !isData) pending.push([next, scope]);
    }
  }
  return index;
}
