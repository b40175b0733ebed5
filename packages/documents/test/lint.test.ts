import { readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readAllCases } from "../../../test-suite/test/support/cases.ts";
import { seeded } from "../../validator/test/arbitraries.ts";
import { detectKind, lintDocument, rules } from "../src/index.ts";

const ALL_ON = Object.fromEntries(rules.map(({ id }) => [id, "warn"]));
const pathsOf = (keys) => ({
  openapi: "3.1.0",
  paths: Object.fromEntries(keys.map((key) => [key, {}])),
});
const messagesOf = (value, options) =>
  lintDocument(value, options).findings.map(({ message }) => message);

it("has a file for each rule", () => {
  const files = readdirSync(new URL("../src", import.meta.url), { recursive: true })
    .filter((path) => basename(dirname(path)) === "rules")
    .map((path) => basename(path))
    .sort();
  expect(rules.map(({ id }) => `${id}.ts`).sort()).toEqual(files);
});

it.each([
  [{ openapi: 3 }, "openapi"],
  [{ swagger: "2.0" }, "openapi"],
  [{ $schema: "http://json-schema.org/draft-07/schema#" }, "json-schema"],
  [[{ _embedded: {} }], "hal"],
  [{ resourceTemplates: [] }, "mcp"],
  [{ $schema: "https://example.org/tsconfig.json" }, undefined],
  [{ name: "app", openapi: "./api.yaml" }, undefined],
  [null, undefined],
])("takes %j for %s", (value, kind) => {
  expect(detectKind(value)).toBe(kind);
});

it("gives a finding its place, span and suggestion", () => {
  const value = { _links: { a: { href: "/s{?a, b}", templated: true } } };
  expect(lintDocument(value, { file: "a.json" }).findings).toEqual([
    {
      rule: "template-syntax",
      severity: "error",
      code: "whitespace-in-expression",
      message: "A space is not allowed in an expression.",
      help: "Remove it.",
      file: "a.json",
      path: ["_links", "a", "href"],
      pointer: "/_links/a/href",
      target: "value",
      span: { start: 6, end: 7 },
      suggestion: { start: 6, end: 7, text: "", safe: true },
    },
  ]);
});

it("names the operations that lack a parameter, and the nearest spelling", () => {
  const parameters = [{ name: "user_id", in: "path", required: true }];
  const value = { openapi: "3.1.0", paths: { "/{userId}": { parameters, get: {}, put: {} } } };
  expect(messagesOf(value)).toEqual([
    `"userId" has no path parameter in GET, PUT. The nearest one is "user_id".`,
  ]);
});

describe("path-ambiguous", () => {
  const options = { rules: { "path-ambiguous": "warn" } };

  it.each([
    [["/{a}/me", "/books/{id}"], ["/books/me"]],
    [["/{a}/{b}", "/books/{id}"], []],
    [["/books/me", "/books/{id}"], []],
    [["/{a}.json", "/{a}.xml"], []],
    [["/{a}/x", "/b/{c}/x"], []],
  ])("finds in %j the URLs %j", (keys, urls) => {
    expect(messagesOf(pathsOf(keys), options).map((message) => message.split('"')[1])).toEqual(
      urls,
    );
  });

  it("finds the one pair, and the one identical pair, among 20,000 paths", () => {
    const keys = Array.from({ length: 20_000 }, (_, n) =>
      n % 2 ? `/{a}/s${n}/x` : `/r${n}/{b}/y`,
    );
    const { findings } = lintDocument(
      pathsOf([...keys, "/{c}/s1/x", "/q/{d}/z", "/{e}/q/z"]),
      options,
    );
    expect(findings.map(({ rule }) => rule).sort()).toEqual(["path-ambiguous", "path-identical"]);
  });
});

it("never throws, whatever stands in place of any member", () => {
  const documents = readAllCases("documents").map(({ document }) => document);
  const strange = fc.constantFrom(
    null,
    0,
    true,
    "",
    "{",
    [],
    {},
    [null],
    [[]],
    { $ref: "#" },
    { $ref: 5 },
    { a: null },
  );
  const placesIn = (value) =>
    Object.keys(typeof value === "object" ? (value ?? {}) : {}).flatMap((key) => [
      [value, key],
      ...placesIn(value[key]),
    ]);
  const property = fc.property(
    fc.constantFrom(...documents),
    fc.nat(),
    strange,
    (original, index, value) => {
      const document = structuredClone(original);
      const places = placesIn(document);
      const [holder, key] = places[index % places.length];
      holder[key] = value;
      const kind = detectKind(original);
      expect(lintDocument(document, { kind, rules: ALL_ON }).kind).toBe(kind);
    },
  );
  fc.assert(property, seeded(5000));
});
