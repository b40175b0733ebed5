import { asyncApiFormat, embeddedAsyncApi } from "./asyncapi/format.ts";
import { createSearch } from "./core/embedding.ts";
import type { Format } from "./core/format.ts";
import { type Node, rootOf } from "./core/node.ts";
import { csvwFormat } from "./csvw/format.ts";
import { embeddedHal, halFormat } from "./hal/format.ts";
import { embeddedHydra, hydraFormat } from "./hydra/format.ts";
import { jsonHomeFormat } from "./json-home/format.ts";
import { jsonSchemaFormat } from "./json-schema/format.ts";
import { embeddedLink, linksFormat } from "./links/format.ts";
import { mcpServerFormat } from "./mcp-server/format.ts";
import { mcpFormat } from "./mcp/format.ts";
import { embeddedOpenApi } from "./openapi/embedded.ts";
import { openApiFormat } from "./openapi/format.ts";
import { embeddedThing, wotFormat } from "./wot/format.ts";

/** The first format that recognises a document wins. */
export const FORMATS = [
  openApiFormat,
  asyncApiFormat,
  wotFormat,
  csvwFormat,
  mcpServerFormat,
  jsonHomeFormat,
  jsonSchemaFormat,
  halFormat,
  mcpFormat,
  hydraFormat,
  linksFormat,
] as const;

export type DocumentKind = (typeof FORMATS)[number]["kind"];

/** The documents that stand within other data. */
export const findEmbedded = createSearch<DocumentKind>([
  embeddedOpenApi,
  embeddedAsyncApi,
  embeddedThing,
  embeddedHydra,
  embeddedHal,
  embeddedLink,
]);

export const KIND_NAMES: readonly DocumentKind[] = FORMATS.map(({ kind }) => kind);

/** The endings of the names of the files that a folder run takes in, in lower case. */
export const EXTENSIONS: readonly string[] = [
  ...new Set([".json", ".jsonc", ".yaml", ".yml", ...FORMATS.flatMap((f) => f.extensions ?? [])]),
];

/** JSON's `\/` is common enough to be allowed for. */
function toPattern(marker: string | RegExp): string {
  if (typeof marker !== "string") return marker.source;
  return marker.replace(/[$.]/g, "\\$&").replaceAll("/", "\\\\?/");
}

/** Text that this does not match neither is nor embeds a document, unless escapes spell one. */
export const MARKERS: RegExp = /* @__PURE__ */ (() =>
  new RegExp(FORMATS.flatMap(({ markers }) => markers.map(toPattern)).join("|")))();

export function formatOf(kind: DocumentKind): Format<DocumentKind> {
  const format = FORMATS.find((candidate) => candidate.kind === kind);
  if (format) return format;
  throw new RangeError(`Unknown kind "${kind}": use one of ${KIND_NAMES.join(", ")}.`);
}

export function formatAtRoot(root: Node): Format<DocumentKind> | undefined {
  return FORMATS.find((format) => format.recognises(root));
}

/** What a parsed document is by the members at its root, whatever it may embed. */
export function detectRootKind(value: unknown): DocumentKind | undefined {
  return formatAtRoot(rootOf({ file: "", value }))?.kind;
}

/** What a parsed document is, or else the kind of the first document within it. */
export function detectKind(value: unknown): DocumentKind | undefined {
  const root = rootOf({ file: "", value });
  return (formatAtRoot(root) ?? findEmbedded(root)[0]?.embedding.format)?.kind;
}
