// Where the libraries that we know take a template, by the origin of the callee.
import type { Dialect } from "../dialects/dialect.ts";
import { strictReencoding, uriTemplateLite, uriTemplates } from "../dialects/libraries.ts";
import { urlTemplate } from "../dialects/libraries.ts";
import { fixedUri, mcp, mcpResource } from "../dialects/mcp.ts";
import { mcpLite } from "../dialects/mcp-lite.ts";
import { octokitRoute } from "../dialects/octokit.ts";
import { openapiFetch } from "../dialects/openapi-fetch.ts";
import { rfc6570 } from "../dialects/rfc6570.ts";
import { HTTP_METHODS } from "../dialects/routes.ts";

/**
 * What else a call holds. One that `parses` gives an object that is expanded later, and one that
 * `reads` has nothing more to check. Each of the others has its values in the next argument.
 */
export type Form =
  | "parses"
  | "reads"
  | "expands"
  | "octokit"
  | "openapi-fetch"
  | "resource-template"
  | "resource-handler";

export interface Signature {
  /** Undefined for a call whose purpose is to test a string, which may be bad on purpose. */
  readonly dialect: Dialect | undefined;
  readonly form: Form;
  /** The template's position, if not the first. */
  readonly argument?: number;
  /** The position of the values, if not the next. */
  readonly values?: number;
  /** Whether more values may come from elsewhere. */
  readonly isPartial?: boolean;
  /** A further condition on the text, with a NUL for each hole. */
  readonly accepts?: (outline: string) => boolean;
}

const parses = (dialect: Dialect): Signature => ({ dialect, form: "parses" });
const expands = (dialect: Dialect): Signature => ({ dialect, form: "expands" });
const READS: Signature = { dialect: rfc6570, form: "reads" };
const TESTS: Signature = { dialect: undefined, form: "reads" };
export const ROUTE: Signature = { dialect: octokitRoute, form: "octokit" };
export const PATH: Signature = { dialect: openapiFetch, form: "openapi-fetch" };
export const FIXED_URI: Signature = {
  dialect: fixedUri("Pass a ResourceTemplate."),
  form: "reads",
  argument: 1,
};

const OURS = "(?:uri-template-lint|@uri-template-lint/validator)#";
const MCP = String.raw`@modelcontextprotocol/(?:sdk/[\w/]+|server|client)#`;
const OCTOKIT_CLASS = String.raw`(?:(?:octokit|@octokit/(?:core|rest|action))#Octokit|probot#ProbotOctokit|@actions/github/lib/utils#GitHub)(?:\.(?:plugin|defaults)\(\))*`;
const OCTOKIT = String.raw`(?:${OCTOKIT_CLASS}|@actions/github#getOctokit)\(\)\.(?:request|paginate(?:\.iterator)?)`;
const ENDPOINT = String.raw`(?:@octokit/endpoint#endpoint|@octokit/request#request|${OCTOKIT})`;
const OPENAPI_CLIENT = String.raw`openapi-fetch#(?:Client)?\(\)`;
const KIOTA_REQUEST = "@microsoft/kiota-abstractions#RequestInformation";

const TABLE: readonly [pattern: string, Signature][] = [
  [`${OURS}(?:parse|uriTemplate)`, parses(rfc6570)],
  [String.raw`${OURS}(?:parse|uriTemplate)\(\).*\.(?:concat|joinPath)`, READS],
  [`${OURS}(?:matchAll|createRouter)`, READS],
  [`${OURS}expand`, expands(rfc6570)],
  [`${OURS}(?:isValid|validate|advise|expandLenient|fromRoute)`, TESTS],
  ["url-template#(?:parseTemplate|parse)", parses(urlTemplate)],
  ["uri-templates#", parses(uriTemplates)],
  ["uri-template#parse", parses(rfc6570)],
  ["uri-template#parseRule", TESTS],
  [String.raw`uritemplate#(?:UriTemplate\.)?parse`, parses(strictReencoding)],
  [String.raw`uri-template-lite#(?:URI\.Template)?`, parses(uriTemplateLite)],
  [String.raw`uri-template-lite#(?:URI\.)?expand`, expands(uriTemplateLite)],
  ["url-templates#parseTemplate", parses(rfc6570)],
  ["url-templates#(?:isUrlTemplate|inspect|compile)", TESTS],
  [String.raw`@std-uritemplate/std-uritemplate#StdUriTemplate\.expand`, expands(rfc6570)],
  ["@hyperjump/uri-template#parse", parses(rfc6570)],
  ["@hyperjump/uri-template#expand", expands(rfc6570)],
  ["@hyperjump/uri-template#expandPartial", { ...expands(rfc6570), isPartial: true }],
  ["urijs/src/URITemplate#", parses(strictReencoding)],
  ["urijs#expand", expands(strictReencoding)],
  ["rfc6570-expand#init", parses(strictReencoding)],
  [String.raw`uri-template-matcher#UriTemplateMatcher\(\)\.add`, READS],
  [String.raw`traverson#(?:(?:json|jsonHal|newRequest\(\))\.|\w+\(\)\.)*from`, parses(urlTemplate)],
  [KIOTA_REQUEST, { ...READS, argument: 1 }],
  [String.raw`${ENDPOINT}(?:\.endpoint)?`, ROUTE],
  [
    String.raw`${ENDPOINT}(?:\.endpoint|\.defaults(?:\(\))?|\.merge|\.parse)+`,
    { ...ROUTE, isPartial: true },
  ],
  [
    String.raw`@octokit/plugin-paginate-rest#composePaginateRest(?:\.iterator)?`,
    { ...ROUTE, argument: 1 },
  ],
  [`${MCP}ResourceTemplate`, { dialect: mcpResource, form: "resource-template" }],
  [`${MCP}UriTemplate`, parses(mcp)],
  [String.raw`${MCP}UriTemplate\.isTemplate`, TESTS],
  [String.raw`${MCP}McpServer\(\)\.(?:resource|registerResource)`, FIXED_URI],
  [
    String.raw`mcp-lite#McpServer\(\)(?:\.\w+\(\))*\.resource`,
    { dialect: mcpLite, form: "resource-handler" },
  ],
  [String.raw`${OPENAPI_CLIENT}\.(?:${HTTP_METHODS})`, PATH],
  [String.raw`${OPENAPI_CLIENT}\.request`, { ...PATH, argument: 1 }],
  [
    String.raw`openapi-react-query#\(\)\.(?:queryOptions|useQuery|useSuspenseQuery|useInfiniteQuery)`,
    { ...PATH, argument: 1 },
  ],
  [String.raw`openapi-react-query#\(\)\.useMutation`, { ...PATH, form: "reads", argument: 1 }],
];

const PATTERNS = TABLE.map(([pattern, found]) => [new RegExp(`^${pattern}$`), found] as const);

const WORDS = new Set(["default", ...TABLE.flatMap(([pattern]) => pattern.match(/\w+/g) ?? [])]);

/** Whether a method of that name could be in the table, which saves following most calls. */
export function isKnownMethod(name: string): boolean {
  return WORDS.has(name);
}

/** A part of each module's name. In a file with none of them, no origin needs following. */
export const MODULE_HINT =
  /ur[il]-?template|urijs|rfc6570|traverson|kiota|octokit|probot|@actions\/github|modelcontextprotocol|mcp-(?:lite|nest)|fastmcp|openapi-(?:fetch|react-query)/;

export function signatureOf(origin: string): Signature | undefined {
  if (!MODULE_HINT.test(origin)) return undefined;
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
  return /^openapi-fetch#(?:create|wrapAs)?PathBasedClient\(\)$/.test(origin ?? "");
}
