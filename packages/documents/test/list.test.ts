import { isValid } from "@uri-template-lint/validator";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lintDocument, listTemplates } from "../src/index.ts";

const STRING = { type: "string" };
const ARRAY = { type: "array", items: STRING };
const OBJECT = { type: "object" };

const inPath = (name, more) => ({ name, in: "path", required: true, schema: STRING, ...more });
const inQuery = (name, more) => ({ name, in: "query", schema: STRING, ...more });

function convert(path, parameters, root = { openapi: "3.1.0" }) {
  const document = { ...root, paths: { [path]: { get: { parameters } } } };
  return listTemplates(document).find(({ kind }) => kind === "operation");
}

it("lists an operation with its place, template and parameters", () => {
  const parameters = [
    inPath("user-id"),
    inQuery("page[size]", { required: true }),
    inQuery("tag", { schema: ARRAY }),
    { name: "X-Trace", in: "header" },
  ];
  expect(convert("/u/{user-id}", parameters)).toStrictEqual({
    file: "",
    path: ["paths", "/u/{user-id}", "get"],
    pointer: "/paths/~1u~1{user-id}/get",
    target: "key",
    kind: "operation",
    grammar: "placeholders",
    text: "/u/{user-id}",
    method: "GET",
    template: "/u/{user%2Did}{?page%5Bsize%5D,tag*}",
    variables: {
      "user%2Did": { name: "user-id", in: "path", required: true },
      "page%5Bsize%5D": { name: "page[size]", in: "query", required: true },
      tag: { name: "tag", in: "query", required: false },
    },
    unexpressed: [{ name: "X-Trace", in: "header", reason: "it is not part of the URL" }],
  });
});

describe("the template of an operation", () => {
  it.each([
    ["/{a}", [inPath("a", { style: "label", explode: true, schema: ARRAY })], "/{.a*}"],
    ["/{a}", [inPath("a", { style: "matrix", schema: OBJECT })], "/{;a}"],
    ["/{a}", [inPath("a", { allowReserved: true })], "/{a}"],
    ["/{a}", [], "/{a}"],
    ["/{a}", [inPath("a"), inQuery("a")], "/{path.a}{?a}"],
    ["/{a+}", [inPath("a")], "/{+a}"],
    ["/{+a}:run", [inPath("a")], "/{+a}:run"],
    ["/{a:\\d+}", [inPath("a")], "/{a}"],
    ["/a b|c", [], "/a%20b%7Cc"],
    ["/s", [inQuery("a", { explode: false, schema: ARRAY }), inQuery("$b.")], "/s{?a,%24b%2E}"],
    ["/s", [inQuery("a", { schema: { oneOf: [STRING, ARRAY] } })], "/s{?a*}"],
    ["/s", [inQuery("a", { schema: { allOf: [{ enum: [1, 2] }] } })], "/s{?a}"],
    ["/s{?a}", [inQuery("a")], "/s{?a}"],
    ["/s?comp=list", [inQuery("a")], "/s?comp=list{&a}"],
    ["/s?q={q}", [inQuery("q"), inQuery("a")], "/s?q={q}{&a}"],
    ["/#Action=Run", [inQuery("a")], "/{?a}"],
  ])("%s %j", (path, parameters, template) => {
    expect(convert(path, parameters)).toMatchObject({ template, unexpressed: [] });
  });

  it.each([
    inQuery("a", { style: "deepObject", schema: OBJECT }),
    inQuery("a", { style: "pipeDelimited", schema: ARRAY }),
    inQuery("a", { allowReserved: true }),
    inQuery("a", { schema: { type: "array", items: OBJECT } }),
    { name: "a", in: "query", content: { "application/json": {} } },
    { name: "a", in: "querystring", content: { "application/json": {} } },
    { name: "a", in: "cookie" },
    inPath("a"),
    { $ref: "a" },
  ])("leaves out and names %j", (parameter) => {
    expect(convert("/s", [parameter])).toMatchObject({
      template: "/s",
      unexpressed: [{ name: "a", reason: expect.any(String) }],
    });
  });

  it("allows reserved characters in a path from 3.2", () => {
    const parameters = [inPath("a", { allowReserved: true })];
    expect(convert("/{a}", parameters, { openapi: "3.2.0" }).template).toBe("/{+a}");
  });

  it("reads 2.0 by its own defaults", () => {
    const array = (name, collectionFormat) => ({ name, in: "query", ...ARRAY, collectionFormat });
    const parameters = [array("a"), array("b", "multi"), array("c", "tsv")];
    expect(convert("/s", parameters, { swagger: "2.0" })).toMatchObject({
      template: "/s{?a,b*}",
      unexpressed: [{ name: "c" }],
    });
  });

  it("is valid whatever the path and the names", () => {
    const text = fc.string({ unit: fc.constantFrom(..."a/?#&=+.%2 é😀'*,", "\ud800") });
    const style = fc.constantFrom("simple", "matrix", "label", "form");
    fc.assert(
      fc.property(text, text, text, text, style, (before, name, after, other, style) => {
        const parameters = [inPath(name, { style }), inQuery(other), inQuery(name)];
        const entry = convert(`/${before}{${name}}${after}`, parameters);
        fc.pre(entry !== undefined);
        expect(isValid(entry.template)).toBe(true);
      }),
      { seed: 12, numRuns: 2000 },
    );
  });
});

it("follows a path item into its file, and lets the operation override it", () => {
  const item = {
    parameters: [inQuery("a"), inQuery("b")],
    get: { operationId: "find", parameters: [inQuery("a", { schema: ARRAY })] },
    additionalOperations: { COPY: {} },
  };
  const entries = listTemplates(
    { openapi: "3.2.0", paths: { "/s": { $ref: "item.yaml" } } },
    { file: "api.yaml", load: (file) => ({ file, value: item }) },
  );
  expect(entries).toMatchObject([
    { file: "api.yaml", kind: "path", text: "/s" },
    { file: "item.yaml", method: "GET", operationId: "find", template: "/s{?a*,b}" },
    { file: "item.yaml", method: "COPY", template: "/s{?a,b}" },
  ]);
});

it("lists what the rules count, with the names that are declared", () => {
  const document = {
    openapi: "3.1.0",
    servers: [{ url: "https://{zone", variables: { zone: { default: "a" } } }],
    components: {
      schemas: { A: { format: "uri-template", examples: ["/a{?b}", "/a{"] } },
      callbacks: { done: { "{$url}": {} } },
    },
  };
  const entries = listTemplates(document);
  expect(entries.map(({ kind, template, declared }) => [kind, template, declared])).toEqual([
    ["server", undefined, ["zone"]],
    ["template", "/a{?b}", undefined],
    ["template", undefined, undefined],
    ["callback", undefined, undefined],
  ]);
  expect(lintDocument(document).templates.get("")).toBe(entries.length);
});

it("lists nothing in a document of no known kind", () => {
  expect(listTemplates({ href: "/{a}" })).toEqual([]);
});

it("offers a Hyper-Schema link the names of its instance, its input and its pointers", () => {
  const [entry] = listTemplates({
    $schema: "http://json-schema.org/draft-07/hyper-schema#",
    properties: { "kiln-id": {} },
    links: [{ href: "/{", hrefSchema: { properties: { q: {} } }, templatePointers: { up: "/a" } }],
  });
  expect(entry.declared).toEqual(["kiln%2Did", "q", "up"]);
});
