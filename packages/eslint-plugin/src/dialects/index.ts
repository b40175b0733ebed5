import type { DialectName, Site } from "../find/site.ts";
import type { Dialect } from "./dialect.ts";
import { mcp, mcpResource, mcpUri } from "./mcp.ts";
import { octokitRoute, octokitUrl } from "./octokit.ts";
import { openapiFetch } from "./openapi-fetch.ts";
import { rfc6570 } from "./rfc6570.ts";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  rfc6570,
  "octokit-route": octokitRoute,
  "octokit-url": octokitUrl,
  "openapi-fetch": openapiFetch,
  mcp,
  "mcp-resource": mcpResource,
  "mcp-uri": mcpUri,
};

/** A template with a fault gets no other report, since nothing else about it is sure. */
export function isSound({ dialect, stretches }: Site): boolean {
  const { faults } = DIALECTS[dialect];
  return stretches.every((stretch) => faults(stretch, { reservedOperators: true }).length === 0);
}
