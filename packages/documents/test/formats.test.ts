import { expect, it } from "vitest";
import { readAllCases } from "../../../test-suite/test/support/cases.ts";
import { readPage } from "../../../test-suite/test/support/markdown.ts";
import { detectKind, lintDocument, listTemplates } from "../src/index.ts";
import { detectRootKind, EXTENSIONS, KIND_NAMES, MARKERS, nameMapSite } from "../src/internal.ts";
import { visitDocument } from "../src/visit.ts";

const cases = readAllCases("documents");
const WOT = "https://www.w3.org/2022/wot/td/v1.1";
const hasMarker = (text) => MARKERS.test(text);
const pointersOf = (value, options) =>
  lintDocument(value, options).findings.map(({ pointer }) => pointer);

it("the cases cover every kind, and the manual names each kind and extension", () => {
  expect(new Set(cases.map(({ document }) => detectKind(document)))).toEqual(new Set(KIND_NAMES));
  const page = readPage("docs/documents.md");
  expect([...KIND_NAMES, ...EXTENSIONS].filter((name) => !page.includes(`\`${name}\``))).toEqual(
    [],
  );
});

it("every document with a finding has a marker, also with its slashes escaped", () => {
  const texts = cases
    .filter(({ findings }) => findings.length > 0)
    .map(({ document }) => JSON.stringify(document))
    .flatMap((text) => [text, text.replaceAll("/", "\\/")]);
  expect(texts.filter((text) => !hasMarker(text))).toEqual([]);
  const others = { type: "object", links: [{ href: "/a", template: "b" }], resources: {} };
  expect(hasMarker(JSON.stringify(others))).toBe(false);
});

it("naming the kind that would be detected changes nothing for one format's file", () => {
  const whole = cases.filter(({ document }) => detectRootKind(document) !== undefined);
  for (const { document } of whole) {
    expect(pointersOf(document, { kind: detectKind(document) })).toEqual(pointersOf(document));
  }
});

const OPEN = "/{a";

it.each([
  ["asyncapi", { channels: { a: { address: OPEN } } }, "/channels/a/address"],
  ["wot", { forms: [{ href: OPEN }] }, "/forms/0/href"],
  ["csvw", { aboutUrl: OPEN }, "/aboutUrl"],
  ["hydra", { template: OPEN }, "/template"],
  ["mcp-server", { remotes: [{ url: OPEN }] }, "/remotes/0/url"],
])("reads a document with no mark as %s when told to", (kind, value, pointer) => {
  expect(detectKind(value)).toBeUndefined();
  expect(pointersOf(value, { kind })).toEqual([pointer]);
});

it("a named kind is also sought below the root, and no other is", () => {
  const value = { a: { openapi: "3.1.0", paths: { [OPEN]: {} } }, href: OPEN, templated: true };
  expect(pointersOf(value, { kind: "openapi" })).toEqual(["/a/paths/~1{a"]);
});

it.each([
  [
    { asyncapi: "3.0.0", channels: { a: { address: "{b}", parameters: { "b-c": {} } } } },
    { kind: "channel", grammar: "placeholders", declared: ["b-c"] },
  ],
  [
    { asyncapi: "2.0.0", servers: { a: { url: "{b}", variables: { b: {} } } } },
    { kind: "server", grammar: "placeholders", declared: ["b"] },
  ],
  [
    { "@context": WOT, uriVariables: { "b-c": {} }, forms: [{ href: "{b}" }, { href: "/" }] },
    { grammar: "rfc6570", template: "{b}", declared: ["b%2Dc"] },
  ],
  [
    { "@context": "http://www.w3.org/ns/csvw", aboutUrl: "{b}", columns: [{ titles: "b c" }] },
    { declared: ["b%20c", "_row", "_sourceRow", "_column", "_sourceColumn", "_name"] },
  ],
  [
    { a: { "@type": "IriTemplate", template: "{b}", mapping: [{ variable: "c" }] } },
    { pointer: "/a/template", declared: ["c"] },
  ],
  [{ resources: { a: { hrefTemplate: "{b}", hrefVars: { c: "urn:c" } } } }, { declared: ["c"] }],
  [
    {
      $schema: "https://static.modelcontextprotocol.io/schemas/2025-12-11/server.schema.json",
      remotes: [{ url: "{b}", variables: { "b-c": {} } }],
    },
    { kind: "server", grammar: "placeholders", declared: ["b-c"] },
  ],
  [{ a: { _links: { b: { href: "{b}", templated: true } } } }, { pointer: "/a/_links/b/href" }],
])("lists the one template of %j", (value, entry) => {
  expect(listTemplates(value)).toMatchObject([{ text: "{b}", ...entry }]);
});

it("tells the host which maps hold names", () => {
  const value = {
    asyncapi: "2.6.0",
    info: {},
    servers: { a: { url: "a", variables: {} } },
    channels: { b: { parameters: {} } },
  };
  const keys = [];
  visitDocument(value, {}, (type, site) => type === nameMapSite && keys.push(site.key));
  expect(keys.sort()).toEqual(["channels", "parameters", "servers", "variables"]);
});

it("searches data that is deep, cyclic or made of aliases", () => {
  const paths = { [OPEN]: {} };
  paths[OPEN].again = paths;
  let value = { openapi: "3.1.0", paths };
  for (let depth = 0; depth < 20_000; depth++) value = [value, value];
  value.push(value);
  expect(lintDocument(value).findings.map(({ path }) => path.length)).toEqual([20_002]);
});

it("suggests no edit that would overwrite a model's placeholder", () => {
  const forms = ["/{?a, b}/{{X}}", "/{{X}}/{a={{Y}}}", "/{-join|&|{{X}}}", "/{?{{X}}*:3}"].map(
    (href) => ({ href }),
  );
  const { findings } = lintDocument({ "@context": WOT, "@type": "tm:ThingModel", forms });
  expect(findings).toHaveLength(4);
  expect(findings[0].suggestion).toMatchObject({ start: 5, end: 6, text: "" });
  expect(findings[2].help).toBe(`Write "{?{{X}}}".`);
  expect(JSON.stringify(findings)).not.toContain("__");
});

it("mends a declared name by encoding it, so that it stays declared", () => {
  const jar = { hrefTemplate: "/jars/{jar-id}/{lid-id}", hrefVars: { "jar-id": "urn:jar" } };
  const { findings } = lintDocument({ resources: { jar } });
  expect(findings.map(({ suggestion }) => suggestion.text)).toEqual(["jar%2Did", "lid_id"]);
});
