// What needs no browser.
import { KIND_NAMES } from "@uri-template-lint/documents/internal";
import { parse } from "@uri-template-lint/validator";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check } from "../src/document/check.ts";
import { EXAMPLES } from "../src/document/examples.ts";
import { compress, decompress } from "../src/link/compress.ts";
import { fromFragment, toFragment } from "../src/link/fragment.ts";
import { matchUrl } from "../src/template/matching.ts";
import { readValue, writeValue } from "../src/template/values.ts";

const SEEDED = { seed: 6570, numRuns: 100 };
const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.json());

describe("the examples", () => {
  it("cover every kind", () => {
    expect(EXAMPLES.map(({ kind }) => kind).sort()).toEqual([...KIND_NAMES].sort());
  });

  it.each(EXAMPLES)("$title is recognised, and has templates and a fault", ({ kind, text }) => {
    const outcome = check(text, undefined);
    expect(outcome.kind).toBe(kind);
    expect(outcome.listed).not.toEqual([]);
    expect(outcome.reports).not.toEqual([]);
  });
});

it("finds no fault in a reference to another file, but does in one within the document", () => {
  const { reports, otherFiles } = check(
    `openapi: 3.1.0
paths:
  /a/{id}: { get: { parameters: [$ref: "../common.yaml#/Id"] } }
  /b: { $ref: parts/b.json }
  /c: { $ref: "#/nowhere" }`,
    undefined,
  );
  expect(reports).toMatchObject([{ rule: "unresolved-ref", line: 5 }]);
  expect(otherFiles.toSorted()).toEqual(["../common.yaml", "parts/b.json"]);
});

it.each([
  ["/u/{id}", " /u/7 ", "It matches.", "7"],
  ["{+id}/u", "https://example.org/u", "It matches.", "https://example.org"],
  ["/u/{id}", "https://example.org/u/7", "It matches, apart from https://example.org.", "7"],
  [
    "/u{?id}",
    "/u?id=7&ref=mail",
    "It matches, apart from query parameters that the template lacks.",
    "7",
  ],
  ["https://example.com/{id}", "https://example.org/7", "It does not match the template."],
])("matches %s against %j", (template, url, verdict, id) => {
  const matching = matchUrl(parse(template), url);
  expect([matching.verdict, matching.texts?.get("id")]).toEqual([verdict, id]);
});

it("reads from a field the value that it wrote there", () => {
  const value = fc.oneof(
    text,
    fc.array(text),
    fc.dictionary(text, text, { noNullPrototype: true }),
  );
  fc.assert(
    fc.property(value, (given) => void expect(readValue(writeValue(given))).toEqual(given)),
    SEEDED,
  );
});

it("writes a line break so that a field of one line keeps it", () => {
  expect(writeValue("a\nb")).toBe('"a\\nb"');
});

describe("a link", () => {
  it("gives back any state, through a browser's reading of the address", async () => {
    const values = fc.array(fc.tuple(text, text.filter(Boolean))).map((pairs) => new Map(pairs));
    const state = fc.oneof(
      fc.record({ template: text, values, url: text }),
      fc.record({ document: text, kind: fc.constantFrom("", ...KIND_NAMES) }),
    );
    const roundTrips = async (given) => {
      const { hash } = new URL(`file:///index.html#${await toFragment(given)}`);
      expect(await fromFragment(hash.slice(1))).toEqual(given);
    };
    await fc.assert(fc.asyncProperty(state, roundTrips), SEEDED);
  });

  it("unpacks no more than the limit", async () => {
    const packed = await compress("a".repeat(100_000));
    expect(await decompress(packed, 100_000)).toHaveLength(100_000);
    await expect(decompress(packed, 99_999)).rejects.toThrow("too large");
  });
});
