import { dump } from "js-yaml";
import { expect, it } from "vitest";
import { MARKERS } from "../src/formats.ts";
import { detectKind } from "../src/index.ts";

const link = { type: "string", format: "uri-template", default: "{a" };

it.each([
  link,
  { properties: { link } },
  { name: "page", type: "object", properties: { link, anything: true } },
  { type: ["array", "null"], items: { anyOf: [link] }, maxItems: 3, "x-owner": "web" },
  { $id: "https://example.org/page", type: "object" },
  { $defs: {} },
  { properties: { next: { $ref: "link.json", default: "/{a}" } } },
  { type: "string", format: "uri", examples: ["/{a}"] },
  { $schema: "https://spec.openapis.org/oas/3.1/dialect/base" },
])("takes %j for a schema", (value) => {
  expect(detectKind(value)).toBe("json-schema");
  for (const text of [JSON.stringify(value), dump(value)]) {
    expect(text).toMatch(MARKERS);
  }
});

it.each([
  ["GeoJSON", { type: "Feature", properties: { link } }],
  ["a package", { name: "app", type: "module", properties: { link } }],
  ["a search index's mapping", { properties: { tag: { type: "keyword" }, link } }],
  ["a cloud resource", { name: "app", location: "west", properties: { link } }],
  ["a form's field", { label: "Link", widget: "text", order: 1, ...link }],
  ["plain properties", { type: "object", properties: { colour: "red", link } }],
  ["an object graph", { $id: "1", title: "Link" }],
  ["data with a schema", { $schema: "https://example.org/form.json", ...link }],
  ["a description's own schema", { $schema: "https://spec.openapis.org/oas/3.1/schema/latest" }],
  ["a fragment with nothing to check", { type: "object", properties: { a: { $ref: "#/b" } } }],
])("leaves %s alone", (_, value) => {
  expect(detectKind(value)).toBeUndefined();
});
