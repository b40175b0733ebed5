// JSON Schema's `$id` and `$anchor`: names for schemas that do not depend on where they stand.
import { children, isCollection, member, type Members, type Node, rootOf } from "./node.ts";
import type { SourceDocument } from "./source.ts";

/** Stands for the root of the host's files, so that relative identifiers can be compared. */
const FILES = "document:///a/b/c/d/e/f/";

/** Each word costs the host a pass over the text, so only the first list is always asked for. */
export const ID_WORDS = ["$id"];
export const ANCHOR_WORDS = ["$anchor", "$dynamicAnchor"];

const DATA_KEYWORDS = new Set(["example", "examples", "default", "enum", "const"]);
const NAME_MAPS = new Set(["properties", "patternProperties", "definitions", "$defs", "schemas"]);

export function joinUri(reference: string, base: string): string {
  try {
    return new URL(reference, base).href.replace(/#$/, "");
  } catch {
    return reference;
  }
}

export function addressOf(file: string): string {
  const segments = file.split(/[/\\]/).filter(Boolean);
  return joinUri(
    segments.map((segment) => segment.replace(/[%#?:]/g, encodeURIComponent)).join("/") || "this",
    FILES,
  );
}

export function isFileAddress(uri: string): boolean {
  return uri.startsWith(FILES);
}

/** The reference that leads from one file's address to another's. */
export function referenceBetween(from: string, to: string): string {
  const [folders, segments] = [from.split("/").slice(0, -1), to.split("/")];
  let common = 0;
  while (common < folders.length && folders[common] === segments[common]) common++;
  return `${"../".repeat(folders.length - common) || "./"}${segments.slice(common).join("/")}`;
}

/** Draft-04 spells `$id` as `id`, a word too common to trust in any other document. */
export function hasLegacyIds(document: SourceDocument): boolean {
  const dialect = member(document.value, "$schema");
  return typeof dialect === "string" && /draft-0[345]/.test(dialect);
}

function identifierOf(node: Node): string | undefined {
  const id = member(node.value, "$id");
  if (typeof id === "string") return id;
  const legacy = member(node.value, "id");
  return typeof legacy === "string" && hasLegacyIds(node.document) ? legacy : undefined;
}

export interface Scope {
  /** The nearest schema with an identifier, or else the root. */
  readonly resource: Node;
  readonly base: string;
  /** What gave the base, if it is not the file's own address. */
  readonly source?: "$id" | "$self";
}

function enter(scope: Scope, node: Node): Scope {
  const id = identifierOf(node);
  if (id === undefined || id.startsWith("#")) return scope;
  return { resource: node, base: joinUri(id, scope.base), source: "$id" };
}

export function outermostScope(document: SourceDocument): Scope {
  const [resource, address] = [rootOf(document), addressOf(document.file)];
  const self = member(document.value, "$self");
  if (typeof self !== "string") return { resource, base: address };
  return { resource, base: joinUri(self, address), source: "$self" };
}

export function scopeOf(node: Node, outermost: Scope): Scope {
  let identified: Node[] | undefined;
  for (let step: Node | undefined = node; step; step = step.parent) {
    const value = step.value as Members | null | undefined;
    if ((value?.$id ?? value?.id) !== undefined) (identified ??= []).push(step);
  }
  return identified ? identified.reduceRight(enter, outermost) : outermost;
}

/** Every identified schema of a document, by its URI or by that URI and `#anchor`. */
export function indexResources(document: SourceDocument): Map<string, Node> {
  const index = new Map<string, Node>();
  const seen = new Set<object>();
  const outermost = outermostScope(document);
  const pending: [Node, Scope][] = [[outermost.resource, outermost]];
  if (outermost.source) index.set(outermost.base, outermost.resource);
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
