import type { Format } from "./core/format.ts";
import { rootOf } from "./core/node.ts";
import { halFormat } from "./hal/format.ts";
import { jsonSchemaFormat } from "./json-schema/format.ts";
import { mcpFormat } from "./mcp/format.ts";
import { openApiFormat } from "./openapi/format.ts";

/** The first format that recognises a document wins. */
export const FORMATS = [openApiFormat, jsonSchemaFormat, halFormat, mcpFormat] as const;

export type DocumentKind = (typeof FORMATS)[number]["kind"];

export const KIND_NAMES: readonly DocumentKind[] = FORMATS.map(({ kind }) => kind);

export function formatOf(kind: DocumentKind): Format<DocumentKind> {
  const format = FORMATS.find((candidate) => candidate.kind === kind);
  if (format) return format;
  throw new RangeError(`Unknown kind "${kind}": use one of ${KIND_NAMES.join(", ")}.`);
}

/** What a parsed document is, by the members at its root. */
export function detectKind(value: unknown): DocumentKind | undefined {
  const root = rootOf({ file: "", value });
  return FORMATS.find((format) => format.recognises(root))?.kind;
}
