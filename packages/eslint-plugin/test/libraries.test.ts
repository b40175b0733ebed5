// Holds what the plugin says of each library to what the library does.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import * as hyperjump from "@hyperjump/uri-template";
import { UriTemplate } from "@modelcontextprotocol/sdk/shared/uriTemplate.js";
import { endpoint } from "@octokit/endpoint";
import { StdUriTemplate } from "@std-uritemplate/std-uritemplate";
import * as ours from "@uri-template-lint/validator";
import { McpServer } from "mcp-lite";
import createClient from "openapi-fetch";
import { parseTemplate } from "url-template";
import { describe, expect, it } from "vitest";
import { lintCode } from "../../../test-suite/test/support/eslint.ts";

const require = createRequire(import.meta.url);
const azureRoot = dirname(require.resolve("@azure/keyvault-secrets/package.json"));
const azureHelper = pathToFileURL(join(azureRoot, "dist/esm/static-helpers/urlTemplate.js"));
const { expandUrlTemplate } = await import(azureHelper.href);

const HOST = "https://api.example";
const lint = (code) => lintCode(code, { filename: "file.js" });
const errorsIn = (code) => lint(code).filter(({ severity }) => severity === 2);

/** Gives the URL that a call would request, and sends nothing. */
async function openapiUrl(path, options) {
  const fetch = async ({ url }) => Response.json(url);
  return (await createClient({ baseUrl: HOST, fetch }).GET(path, options)).data;
}

/** For each library, a call as source code with `T` and `V` to fill in, and the same call to run. */
const EXPANDERS = [
  [`require("uri-template-lint").expand(T, V)`, ours.expand],
  [`expandUrlTemplate(T, V)`, expandUrlTemplate],
  [`require("url-template").parseTemplate(T).expand(V)`, (t, v) => parseTemplate(t).expand(v)],
  [`require("uri-templates")(T).fill(V)`, (t, v) => require("uri-templates")(t).fill(v)],
  [`require("uri-template-lite").expand(T, V)`, require("uri-template-lite").expand],
  [`require("@hyperjump/uri-template").expand(T, V)`, hyperjump.expand],
  [
    `require("@std-uritemplate/std-uritemplate").StdUriTemplate.expand(T, V)`,
    (t, v) => StdUriTemplate.expand(t, v),
  ],
  [
    `new (require("@modelcontextprotocol/sdk/shared/uriTemplate.js").UriTemplate)(T).expand(V)`,
    (t, v) => new UriTemplate(t).expand(v),
  ],
  [
    `require("urijs/src/URITemplate")(T).expand(V)`,
    (t, v) => require("urijs/src/URITemplate")(t).expand(v),
  ],
  ...[
    ["uri-template", "parse"],
    ["uritemplate", "parse"],
    ["url-templates", "parseTemplate"],
    ["rfc6570-expand", "init"],
  ].map(([name, parse]) => [
    `require("${name}").${parse}(T).expand(V)`,
    (t, v) => require(name)[parse](t).expand(v),
  ]),
];

const CLIENTS = [
  [`require("@octokit/endpoint").endpoint("PUT " + T, V)`, (t, v) => endpoint(`PUT ${t}`, v).url],
  [
    `require("openapi-fetch")().GET(T, { params: { path: V } })`,
    (t, path) => openapiUrl(t, { params: { path } }),
  ],
];

describe.each([...EXPANDERS, ...CLIENTS])("%s", (call, run) => {
  const codeFor = (text, values) =>
    call.replace(/\b[TV]\b/g, (name) => (name === "T" ? JSON.stringify(text) : values));
  const urlFor = (text, values) => (async () => run(text, values))().catch(() => "");
  const keepsValue = async (text, values) => (await urlFor(text, values)).endsWith("found");

  it.each(["/a/{b}", "/a/{b-c}", "/a/{$b}", "/a/{b/c"])(
    "gives an error for %s exactly when it does not work",
    async (text) => {
      const works = await keepsValue(text, { b: "found", "b-c": "found", $b: "found" });
      expect(errorsIn(codeFor(text, "values")).length).toBe(works ? 0 : 1);
    },
  );

  it.each([
    ["/a/{b%2Dc}", { "b%2Dc": "found" }],
    ["/a/{b%2Dc}", { "b-c": "found" }],
    ["/a/{b.c}", { "b.c": "found" }],
    ["/a/{b.c}", { b: { c: "found" } }],
    ["/a/{b}", {}],
  ])("warns of %s with %j exactly when the value is lost", async (text, values) => {
    const isKept = await keepsValue(text, values);
    expect(lint(codeFor(text, JSON.stringify(values))).length).toBe(isKept ? 0 : 1);
  });

  it.each(["/a/{b}", "/a/{+b}"])(
    "warns of an encoded value for %s exactly when it is encoded again",
    async (text) => {
      const isTwice = (await urlFor(text, { b: encodeURIComponent("x y") })).includes("%2520");
      const messages = lint(codeFor(text, "{ b: encodeURIComponent(b) }"));
      expect(messages.some(({ message }) => message.includes("%2520"))).toBe(isTwice);
    },
  );
});

it.each([
  ["Azure", "expandUrlTemplate(T, V)", expandUrlTemplate],
  ["Octokit", "octokit.request({ url: T, ...V })", (url, v) => endpoint({ url, ...v }).url],
])("says nothing of the literal text that %s encodes", (_, call, run) => {
  expect(run("/a b|100%/{c}", { c: 1 })).toContain("/a%20b%7C100%25/1");
  expect(lint(call.replace(/\bT\b/, `"/a b|100%/{c}"`))).toEqual([]);
});

it("does not tell a user of url-template to encode a name", () => {
  expect(parseTemplate("{?a%2Db}").expand({ "a%2Db": 1 })).toBe("?a%252Db=1");
  expect(parseTemplate("{?a-b}").expand({ "a-b": 1 })).toBe("?a-b=1");
  const [{ message }] = lint(
    `require("url-template").parseTemplate("{?a%2Db}").expand({ "a-b": 1 })`,
  );
  expect(message).toContain(`write "a-b" both there and here`);
});

describe("Octokit", () => {
  const requestOf = (route) => {
    const { method, url } = endpoint(route, { baseUrl: HOST, org: "o" });
    return `${method} ${url}`;
  };
  const codeFor = (route) => `octokit.request(${JSON.stringify(route)}, { org });`;
  const MEANT = `GET ${HOST}/orgs/o`;

  it.each(["GET /orgs/{org}", "get /orgs/:org", "/orgs/{org}", `GET ${HOST}/orgs/{org}`])(
    "takes %j",
    (route) => {
      expect([requestOf(route), lint(codeFor(route))]).toEqual([MEANT, []]);
    },
  );

  it.each([
    "GET orgs/{org}",
    "orgs/{org}",
    "GET/orgs/{org}",
    "GET  /orgs/{org}",
    "GET\t/orgs/{org}",
    " GET /orgs/{org}",
  ])("misreads %j, and the suggestion mends it", (route) => {
    const code = codeFor(route);
    const [{ severity, suggestions }, ...others] = lint(code);
    const { range, text } = suggestions[0].fix;
    const [mended] = /".*"/.exec(code.slice(0, range[0]) + text + code.slice(range[1]));
    expect(requestOf(route)).not.toBe(MEANT);
    expect([severity, others, requestOf(JSON.parse(mended))]).toEqual([2, [], MEANT]);
  });

  it.each(["GET", "POST"])("warns of another encoded key exactly when %s encodes it", (method) => {
    const { url } = endpoint(`${method} /a`, { q: encodeURIComponent("x y") });
    const messages = lint(`octokit.request("${method} /a", { q: encodeURIComponent(q) });`);
    expect(messages.length).toBe(url.includes("%2520") ? 1 : 0);
  });
});

describe("openapi-fetch", () => {
  it.each(["{b}", "{b*}", "{.b}", "{;b}", "{+b}", "{/b}", "{?b}"])(
    "warns of %s exactly when it stays in the URL",
    async (expression) => {
      const url = await openapiUrl(`/a${expression}`, { params: { path: { b: "found" } } });
      const messages = lint(`api.GET("/a${expression}", { params: { path: { b } } });`);
      const isWarned = messages.some(({ message }) => message.includes("in the URL"));
      expect(isWarned).toBe(!url.includes("found"));
    },
  );

  it("takes no path value from the query", async () => {
    expect(await openapiUrl("/a/{b}", { params: { query: { b: 1 } } })).toBe(
      `${HOST}/a/%7Bb%7D?b=1`,
    );
    expect(lint(`api.GET("/a/{b}", { params: { query: { b } } });`)).toHaveLength(1);
  });
});

describe("the MCP SDK", () => {
  const IMPORT = `import { ResourceTemplate, UriTemplate } from "@modelcontextprotocol/server";`;

  it.each([
    ["n://a/{x}", { x: "1" }],
    ["n://a/{+x}", { x: "1/2" }],
    ["n://a{/x}", { x: "1" }],
    ["n://a{.x}", { x: "1" }],
    ["n://a{?x,y}", { x: "1", y: "2" }],
    ["n://a/{x*}", { x: ["1", "2"] }],
    ["n://a{;x}", { x: "1" }],
    ["n://a/{x:3}", { x: "1" }],
    ["n://a/{x,y}", { x: "1", y: "2" }],
    ["n://a{/x,y}", { x: "1", y: "2" }],
    ["n://a{/x*}", { x: ["1", "2"] }],
    ["n://a{#x}", { x: "1" }],
  ])("warns of %s exactly when it is mishandled", (text, values) => {
    const matched = new UriTemplate(text).match(ours.expand(text, values));
    const isRight = JSON.stringify(matched) === JSON.stringify(values);
    expect(lint(`${IMPORT} new ResourceTemplate("${text}");`).length).toBe(isRight ? 0 : 1);
  });

  it.each([
    ["{?a}{?b}", []],
    ["{?a, b}", [1]],
  ])("expands %s as it is meant, so that is no error", (text, severities) => {
    expect(new UriTemplate(text).expand({ a: "1", b: "2" })).toBe("?a=1&b=2");
    const messages = lint(`${IMPORT} new UriTemplate("${text}");`);
    expect(messages.map(({ severity }) => severity)).toEqual(severities);
  });
});

it.each([
  "{x}",
  "{x}{?a,b}",
  "{x}{?a-b}",
  "{x*}",
  "{+x}",
  "{/x}",
  "{x,y}",
  "{a-b}",
  "{a.b}",
  "{x}/{x}",
  "{?a}{&b}",
])("gives an error for %s exactly when mcp-lite throws", (end) => {
  const server = new McpServer({ name: "test", version: "1" });
  const register = () => server.resource(`n://a/${end}`, {}, async () => ({ contents: [] }));
  const code = `import { McpServer } from "mcp-lite"; new McpServer().resource("n://a/${end}", {}, f);`;
  if (errorsIn(code).length > 0) expect(register).toThrow();
  else expect(register).not.toThrow();
});

it.each(["n://{a-b}/c", "n://{+a}/c", "n://{a/c"])(
  "gives an error for %s in fastmcp exactly when uri-templates, its matcher, misreads it",
  (text) => {
    const [value] = Object.values(require("uri-templates")(text).fromUri("n://found/c"));
    const errors = errorsIn(`server.addResourceTemplate({ uriTemplate: "${text}" });`);
    expect(errors.length).toBe(value === "found" ? 0 : 1);
  },
);
