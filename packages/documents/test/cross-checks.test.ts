import { describe, expect, it } from "vitest";
import { lintDocument } from "../src/index.ts";

const lint = (document, rules) =>
  lintDocument({ openapi: "3.1.0", ...document }, { rules }).findings;

/** The key or string of a finding, after its edit. */
function edited(document, { path, target, suggestion }) {
  const text = target === "key" ? path.at(-1) : path.reduce((value, key) => value[key], document);
  return (
    suggestion && text.slice(0, suggestion.start) + suggestion.text + text.slice(suggestion.end)
  );
}

function editsOf(document, rules) {
  return lint(document, rules).map((finding) => edited(document, finding));
}

const body = (schema) => ({ content: { "application/json": { schema } } });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const closed = (properties) => ({ type: "object", properties, additionalProperties: false });
const STRING = { type: "string" };

describe("a body pointer", () => {
  const schemas = {
    Tree: closed({ label: STRING, children: { type: "array", items: ref("Tree") } }),
    Loop: { allOf: [ref("Loop"), { properties: { label: STRING } }] },
    Pet: { oneOf: [ref("Cat")] },
    Cat: { allOf: [ref("Pet"), { properties: { lives: STRING } }] },
    Base: { properties: { live: {} }, discriminator: { mapping: { cat: "Cat" } } },
  };
  const reading = (schema, pointer) => ({
    paths: {
      "/a": {
        post: { requestBody: body(schema), callbacks: { a: { [`$request.body#${pointer}`]: {} } } },
      },
    },
    components: { schemas },
  });

  it.each([
    [ref("Tree"), "/children/0/children/12/label"],
    [ref("Loop"), "/label"],
    [ref("Pet"), "/lives"],
    [ref("Base"), "/lives"],
    [{ properties: { label: STRING } }, "/other/deeper"],
    [{ oneOf: [closed({ a: STRING }), closed({ b: STRING })] }, "/b"],
    [{ anyOf: [closed({ a: STRING }), { type: "object" }] }, "/a/b"],
    [{ anyOf: [STRING, { type: "array" }] }, "/0/a"],
    [{ allOf: [closed({ a: STRING }), { properties: { b: {} } }] }, "/b/c"],
    [{ ...closed({}), patternProperties: { "^x-": {} } }, "/x-a"],
    [{ ...closed({}), patternProperties: { "^(a+)+$": {} } }, "/aaa"],
    [{ properties: { hook: {} }, then: { properties: { hooks: {} } } }, "/hooks"],
    [{ properties: { hook: {} }, required: ["hooks"] }, "/hooks"],
    [{ ...ref("Loop"), properties: { labels: {} } }, "/labels"],
    [{ type: "array", prefixItems: [STRING, closed({ a: {} })] }, "/1/a"],
    [closed({ "a/b": closed({ "~": {} }) }), "/a~1b/~0"],
    [closed({ "a b": {} }), "/a%20b"],
    [{ type: "string", format: "binary" }, "/a"],
    [{ $dynamicRef: "#node", ...closed({}) }, "/a"],
    [STRING, "/"],
  ])("may stand in %j as %s", (schema, pointer) => {
    expect(lint(reading(schema, pointer))).toEqual([]);
  });

  it.each([
    [ref("Tree"), "/children/0/children/1/lable", "/children/0/children/1/label"],
    [ref("Loop"), "/Label", "/label"],
    [ref("Pet"), "/live", "/lives"],
    [{ anyOf: [{ properties: { hook_url: {} } }, {}] }, "/hookUrl/a", "/hook_url/a"],
    [{ additionalProperties: ref("Tree") }, "/oak/Label", "/oak/label"],
    [{ properties: { data: {} } }, "/data.items[0]", "/data/items/0"],
    [ref("Tree"), "/children/label", undefined],
    [ref("Tree"), "/label/length", undefined],
    [ref("Tree"), "/constructor", undefined],
    [{ oneOf: [closed({ a: STRING }), closed({ b: STRING })] }, "/c", undefined],
    [{ allOf: [ref("Loop")], unevaluatedProperties: false }, "/c", undefined],
    [{ properties: { a: false } }, "/a", undefined],
    [{ type: "array", prefixItems: [STRING], items: false }, "/1", undefined],
  ])("is not in %j as %s", (schema, pointer, meant) => {
    expect(editsOf(reading(schema, pointer))).toEqual([meant && `$request.body#${meant}`]);
  });

  it("is followed through unions that double at each level", () => {
    const levels = Array.from({ length: 40 }, (_, n) => [
      `L${n}`,
      { oneOf: [ref(`L${n + 1}`), { allOf: [ref(`L${n + 1}`)] }] },
    ]);
    const document = reading(ref("L0"), "/next/next/Next");
    document.components = {
      schemas: { ...Object.fromEntries(levels), L40: closed({ next: ref("L0") }) },
    };
    expect(editsOf(document)).toEqual(["$request.body#/next/next/next"]);
  });
});

describe("the edit for a near spelling", () => {
  const parameters = [{ name: "kilnId", in: "path", required: true }];
  const linking = (link) => ({
    paths: {
      "/kilns/{kilnId}": {
        get: { operationId: "showKiln", parameters, responses: { 200: { links: { a: link } } } },
      },
    },
  });
  const passing = (parameters) => linking({ operationId: "showKiln", parameters });
  const POINTER = "#/paths/~1kilns~1%7BkilnId%7D/get";

  it.each([
    [linking({ operationId: "show_kiln" }), "showKiln"],
    [linking({ operation_id: "showKiln" }), "operationId"],
    [linking({ operationRef: "#/paths//kilns/{kilnId}/get" }), POINTER],
    [linking({ operationRef: "#/paths/~1kiln~1{id}/GET" }), POINTER],
    [linking({ operationRef: "#/kilns/{kilnId}" }), POINTER],
    [linking({ operationRef: POINTER.replace("/get", "") }), POINTER],
    [linking({ operationRef: POINTER.replace("get", "put") }), undefined],
    [passing({ kilnID: 1 }), "kilnId"],
    [passing({ "path.kilnID": 1 }), "path.kilnId"],
    [passing({ "query.kilnId": 1 }), "path.kilnId"],
    [passing({ kilnId: "k-{$request.path.kiln_id}" }), "k-{$request.path.kilnId}"],
    [passing({ kilnId: "$request.query.kilnId" }), "$request.path.kilnId"],
    [passing({ kilnId: "$response.path.kilnId" }), "$request.path.kilnId"],
    [{ components: { parameters: { a: { name: "a", in: "query", style: "Form" } } } }, "form"],
    [{ components: { schemas: { a: { format: "url_template" } } } }, "uri-template"],
    [{ servers: [{ url: "/a/:shop/b" }] }, "/a/{shop}/b"],
  ])("in document %#", (document, meant) => {
    expect(editsOf(document)).toEqual([meant]);
  });

  it("is withheld where it would break another use", () => {
    const callbacks = { a: { "{$request.query.hookUrl}": {} } };
    const using = (name) => ({ post: { parameters: [{ name, in: "query" }], callbacks } });
    const paths = { "/a": using("hookUrl"), "/b": using("hookURL"), "/c": using("hookURL") };
    const [finding, ...others] = lint({ paths });
    expect(others).toEqual([]);
    expect(finding.message).toMatch(
      /^POST "\/b" has no query parameter .* fails at 2 of its uses\.$/,
    );
    expect(finding.help).toContain('"hookURL"');
    expect(finding.suggestion).toBeUndefined();
    delete paths["/a"];
    expect(editsOf({ paths })).toEqual(["{$request.query.hookURL}"]);
  });
});

it("tries each value of a server's variables, not each combination", () => {
  const names = Array.from({ length: 3000 }, (_, index) => `v${index}`);
  const variables = Object.fromEntries(
    names.map((name) => [name, { default: "a", enum: ["a", "b"] }]),
  );
  variables.v0.enum.push("a b");
  variables.v2999.enum.push("{c}");
  const url = `https://${names.map((name) => `{${name}}`).join("/")}`;
  expect(lint({ servers: [{ url, variables }] }).map(({ pointer }) => pointer)).toEqual([
    "/servers/0/variables/v0/enum/2",
    "/servers/0/variables/v2999/enum/2",
  ]);
});

it("finds a trailing slash in a URL, a value and a base path", () => {
  const rules = { "server-trailing-slash": "warn" };
  const servers = [
    { url: "https://example.org/v1//" },
    { url: "https://example.org{v}", variables: { v: { default: "", enum: ["", "/v2/"] } } },
    { url: "https://example.org/{v}", variables: { v: { default: "" } } },
    { url: "/" },
  ];
  expect(lint({ servers })).toEqual([]);
  expect(editsOf({ servers }, rules)).toEqual(["https://example.org/v1", "/v2", undefined]);
  expect(editsOf({ openapi: undefined, swagger: "2.0", basePath: "/v1/" }, rules)).toEqual(["/v1"]);
});

it.each(["https:", "https://"])("blames the scheme %s, and not the host after it", (scheme) => {
  const server = { url: "{scheme}://example.org", variables: { scheme: { default: scheme } } };
  const { findings } = lintDocument({ openapi: "3.1.0", servers: [server] });
  expect(findings.map(({ help }) => help)).toEqual([expect.stringContaining("the scheme alone")]);
});
