import type { Dialect } from "./dialect.ts";
import { azure, uriTemplates, urlTemplate } from "./libraries.ts";
import { mcpResource } from "./mcp.ts";
import { mcpLite } from "./mcp-lite.ts";
import { octokitRoute } from "./octokit.ts";
import { openapiFetch } from "./openapi-fetch.ts";
import { rfc6570 } from "./rfc6570.ts";
import { unknown } from "./unknown.ts";

/** The names that the settings may give. */
export const DIALECTS: ReadonlyMap<string, Dialect> = new Map([
  ["rfc6570", rfc6570],
  ["lenient", unknown],
  ["azure", azure],
  ["octokit", octokitRoute],
  ["openapi-fetch", openapiFetch],
  ["mcp", mcpResource],
  ["mcp-lite", mcpLite],
  ["url-template", urlTemplate],
  ["uri-templates", uriTemplates],
]);
