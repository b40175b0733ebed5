import { type Node, oneOrMany, rootOf } from "./node.ts";
import type { DocumentKind } from "./types.ts";
import { openApiVersion } from "./version.ts";
import { halResource, isHalResource } from "./walk/hal.ts";
import { isSchemaDocument, schemaDocument } from "./walk/json-schema.ts";
import { isMcpMessage, mcpDocument } from "./walk/mcp.ts";
import { openApiDocument } from "./walk/openapi.ts";
import type { NodeType } from "./walk/walk.ts";

interface Kind {
  readonly recognises: (root: Node) => boolean;
  readonly rootType: NodeType;
}

/** The first kind that recognises a document wins. */
export const KINDS: Readonly<Record<DocumentKind, Kind>> = {
  openapi: {
    recognises: ({ value }) => openApiVersion(value) !== undefined,
    rootType: openApiDocument,
  },
  "json-schema": { recognises: ({ value }) => isSchemaDocument(value), rootType: schemaDocument },
  hal: {
    recognises: (root) => oneOrMany(root).some(({ value }) => isHalResource(value)),
    rootType: halResource,
  },
  mcp: { recognises: (root) => oneOrMany(root).some(isMcpMessage), rootType: mcpDocument },
};

export const KIND_NAMES = Object.keys(KINDS) as readonly DocumentKind[];

/** What a parsed document is, by the members at its root. */
export function detectKind(value: unknown): DocumentKind | undefined {
  const root = rootOf({ file: "", value });
  return KIND_NAMES.find((kind) => KINDS[kind].recognises(root));
}
