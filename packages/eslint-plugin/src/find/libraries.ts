// Where the libraries that we know take a template, by the origin of the callee.
import type { DialectName } from "./site.ts";

export interface Signature {
  /** Undefined for a call whose purpose is to test a string, which may be bad on purpose. */
  readonly dialect: DialectName | undefined;
  readonly argument: number;
  /** Whether the next argument holds the values, and if so whether it must hold them all. */
  readonly values?: "all" | "some";
}

const PARSES: Signature = { dialect: "rfc6570", argument: 0 };
const EXPANDS: Signature = { ...PARSES, values: "all" };
const TESTS: Signature = { dialect: undefined, argument: 0 };
export const ROUTE: Signature = { dialect: "octokit-route", argument: 0, values: "all" };
export const PATH: Signature = { dialect: "openapi-fetch", argument: 0, values: "all" };
export const FIXED_URI: Signature = { dialect: "mcp-uri", argument: 1 };

export const HTTP_METHODS = "GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE";
export const OCTOKIT_METHODS = String.raw`request(?:\.endpoint)?|paginate(?:\.iterator)?`;

const OURS = "(?:uri-template-lint|@uri-template-lint/validator)#";
const MCP = String.raw`@modelcontextprotocol/(?:sdk/[\w/]+|server|client)#`;
const OCTOKIT_CLASS = String.raw`(?:octokit|@octokit/(?:core|rest|action))#Octokit(?:\.(?:plugin|defaults)\(\))*`;
const OCTOKIT = String.raw`(?:${OCTOKIT_CLASS}|@actions/github#getOctokit)\(\)\.(?:${OCTOKIT_METHODS})`;
const ENDPOINT = String.raw`(?:@octokit/endpoint#endpoint|@octokit/request#request|${OCTOKIT})`;
const KIOTA_REQUEST = "@microsoft/kiota-abstractions#RequestInformation";

const TABLE: readonly [pattern: string, Signature][] = [
  [String.raw`${OURS}(?:parse|uriTemplate)(?:\(\).*\.(?:concat|joinPath))?`, PARSES],
  [`${OURS}matchAll`, PARSES],
  [`${OURS}expand`, EXPANDS],
  [`${OURS}(?:isValid|validate|advise|expandLenient|fromRoute)`, TESTS],
  ["url-template#(?:parseTemplate|parse)", PARSES],
  ["uri-templates#", PARSES],
  ["uri-template#parse", PARSES],
  ["uri-template#parseRule", TESTS],
  [String.raw`uritemplate#(?:UriTemplate\.)?parse`, PARSES],
  [String.raw`uri-template-lite#(?:URI\.Template)?`, PARSES],
  [String.raw`uri-template-lite#(?:URI\.)?expand`, EXPANDS],
  ["url-templates#parseTemplate", PARSES],
  ["url-templates#(?:isUrlTemplate|inspect|compile)", TESTS],
  [String.raw`@std-uritemplate/std-uritemplate#StdUriTemplate\.expand`, EXPANDS],
  ["@hyperjump/uri-template#parse", PARSES],
  ["@hyperjump/uri-template#expand", EXPANDS],
  ["@hyperjump/uri-template#expandPartial", { ...PARSES, values: "some" }],
  ["urijs/src/URITemplate#", PARSES],
  ["urijs#expand", EXPANDS],
  ["rfc6570-expand#init", PARSES],
  [String.raw`uri-template-matcher#UriTemplateMatcher\(\)\.add`, PARSES],
  [String.raw`traverson#(?:(?:json|jsonHal|newRequest\(\))\.|\w+\(\)\.)*from`, PARSES],
  [KIOTA_REQUEST, { ...PARSES, argument: 1 }],
  [String.raw`${ENDPOINT}(?:\.endpoint)?`, ROUTE],
  [
    String.raw`${ENDPOINT}(?:\.endpoint|\.defaults(?:\(\))?|\.merge)+`,
    { ...ROUTE, values: "some" },
  ],
  [
    String.raw`@octokit/plugin-paginate-rest#composePaginateRest(?:\.iterator)?`,
    { ...ROUTE, argument: 1 },
  ],
  [`${MCP}ResourceTemplate`, { dialect: "mcp-resource", argument: 0 }],
  [`${MCP}UriTemplate`, { dialect: "mcp", argument: 0 }],
  [String.raw`${MCP}UriTemplate\.isTemplate`, TESTS],
  [String.raw`${MCP}McpServer\(\)\.(?:resource|registerResource)`, FIXED_URI],
  [String.raw`openapi-fetch#\(\)\.(?:${HTTP_METHODS})`, PATH],
  [String.raw`openapi-fetch#\(\)\.request`, { ...PATH, argument: 1 }],
];

const PATTERNS = TABLE.map(([pattern, found]) => [new RegExp(`^${pattern}$`), found] as const);

/** A part of each module's name. In a file with none of them, no origin needs following. */
export const MODULE_HINT =
  /ur[il]-?template|urijs|rfc6570|traverson|kiota|octokit|@actions\/github|modelcontextprotocol|openapi-fetch/;

export function signatureOf(origin: string): Signature | undefined {
  return PATTERNS.find(([pattern]) => pattern.test(origin))?.[1];
}

const OUR_TAG = new RegExp(`^${OURS}uriTemplate$`);

export function isOurTag(origin: string | undefined): boolean {
  return OUR_TAG.test(origin ?? "");
}

export function isKiotaRequest(origin: string | undefined): boolean {
  return origin === `${KIOTA_REQUEST}()`;
}

export function isPathBasedClient(origin: string | undefined): boolean {
  return /^openapi-fetch#(?:createPathBasedClient|wrapAsPathBasedClient)\(\)$/.test(origin ?? "");
}
