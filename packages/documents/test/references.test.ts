import { expect, it } from "vitest";
import { lintDocument } from "../src/index.ts";

const $schema = "https://json-schema.org/draft/2020-12/schema";
const template = { format: "uri-template" };
const placesOf = (list) => list.map(({ file, pointer }) => file + pointer);

it.each([
  ["an escaped pointer", "#/$defs/a~1b%20c", { "a/b c": template }],
  ["an anchor", "#link", { t: { ...template, $anchor: "link" } }],
  ["an identifier", "https://example.org/t", { t: { ...template, $id: "https://example.org/t" } }],
  ["a relative identifier", "t.json#/items", { t: { $id: "t.json", items: template } }],
  [
    "a cycle",
    "#/$defs/a",
    { a: { allOf: [{ $ref: "#/$defs/b" }] }, b: { ...template, $ref: "#/$defs/a" } },
  ],
])("follows %s", (_, $ref, $defs) => {
  const result = lintDocument({ $schema, $defs, items: { $ref, default: "{" } });
  expect([placesOf(result.findings), result.unresolved]).toEqual([["/items/default"], []]);
});

it("reports in another file, once", () => {
  const other = { file: "other", value: { t: { ...template, default: "{" } } };
  const value = { $schema, allOf: [{ $ref: "other#/t" }, { $ref: "./other#/t" }] };
  expect(placesOf(lintDocument(value, { load: () => other }).findings)).toEqual([
    "other/t/default",
  ]);
});

it("lists a local reference that leads nowhere, and not one that is out of reach", () => {
  const load = (reference) => (reference === "gone" ? { error: "no such file" } : undefined);
  const value = {
    $schema,
    allOf: [{ $ref: "#/nowhere" }, { $ref: "gone" }, { $ref: "https://example.org/a" }],
  };
  expect(placesOf(lintDocument(value, { load }).unresolved)).toEqual([
    "/allOf/0/$ref",
    "/allOf/1/$ref",
  ]);
});

it("does not miss what a reference out of reach may hold", () => {
  const remote = { $ref: "https://example.org/common.yaml#/x" };
  const value = {
    openapi: "3.1.0",
    servers: [
      { url: "/{a}", variables: remote },
      { url: "/{a}", variables: { a: { default: "x", enum: [remote] } } },
    ],
    paths: {
      "/a/{id}": { get: { parameters: [remote] } },
      "/b/{id}": { ...remote, get: {} },
      "/c/{id}": { get: { parameters: [{ name: "id", in: "path", required: remote }] } },
    },
  };
  expect(lintDocument(value).findings).toEqual([]);
  const links = { a: remote, b: { href: remote }, c: { href: "/{a}", templated: remote } };
  expect(lintDocument({ _links: links }).findings).toEqual([]);
});

it("takes a ring of 10,000 references with an example at each", () => {
  const $defs = Array.from({ length: 10_000 }, (_, n) => ({
    $ref: `#/$defs/${(n + 1) % 10_000}`,
    default: "a",
  }));
  Object.assign($defs[5], template, { default: "{" });
  expect(placesOf(lintDocument({ $schema, $defs: { ...$defs } }).findings)).toEqual([
    "/$defs/5/default",
  ]);
});
