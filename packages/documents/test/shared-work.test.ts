// Work that is put off or left out must change no finding.
import { describe, expect, it } from "vitest";
import { lintDocument } from "../src/index.ts";
import { lintWithAids } from "../src/lint.ts";

const ref = ($ref) => ({ $ref });
const api = (schemas, more) => ({ openapi: "3.1.0", components: { schemas, ...more } });
const placesOf = ({ findings }) => findings.map(({ file, pointer }) => `${file}#${pointer}`);

/** Lints roots one after another, as the command does. */
function startRun(files) {
  const documents = new Map(Object.entries(files).map(([file, value]) => [file, { file, value }]));
  const aids = {
    mayHold: () => true,
    memory: new WeakMap(),
    checked: new Map(),
    declaring() {},
    onSought() {},
  };
  return (value, load = (file) => documents.get(file)) =>
    lintWithAids(value, { file: "root", load }, aids);
}

it("finds a fault without a brace, in an example that comes before its format", () => {
  const value = api({
    Page: { properties: { next: ref("#/components/schemas/Link") }, example: { next: "a b" } },
    Link: { format: "uri-template" },
  });
  expect(placesOf(lintDocument(value))).toEqual(["#/components/schemas/Page/example/next"]);
});

it("finds a flagged link in deep data, and in data that holds itself", () => {
  let example = { href: "/a b", templated: true };
  example.self = example;
  for (let depth = 0; depth < 300; depth++) example = { inner: example };
  expect(lintDocument(api({ Deep: { example } })).findings).toHaveLength(1);
});

describe("a file that roots share", () => {
  const shared = {
    Link: { format: "uri-template", default: "{a" },
    Text: { type: "string" },
    Beside: { $ref: "#/Text", format: "uri-template", default: "{b" },
    Far: { items: ref("other#/components/schemas/A") },
  };

  it("is checked for the first root only", () => {
    const lint = startRun({ shared });
    expect(placesOf(lint(api({ A: ref("shared#/Link") })))).toEqual(["shared#/Link/default"]);
    expect(placesOf(lint(api({ B: ref("shared#/Link") })))).toEqual([]);
  });

  it("still gives its formats to a later root's examples", () => {
    const lint = startRun({ shared });
    lint(api({ A: ref("shared#/Link") }));
    expect(placesOf(lint(api({ B: { $ref: "shared#/Link", example: "a b" } })))).toEqual([
      "root#/components/schemas/B/example",
    ]);
  });

  it("is checked again in another dialect", () => {
    const lint = startRun({ shared });
    const value = api({ A: ref("shared#/Beside") });
    expect(placesOf(lint({ ...value, openapi: "3.0.3" }))).toEqual([]);
    expect(placesOf(lint(value))).toEqual(["shared#/Beside/default"]);
  });

  it("is checked again after a walk that did not end", () => {
    const lint = startRun({});
    const load = (file) => {
      if (file === "shared") return { file, value: shared };
      throw new Error("not yet");
    };
    expect(() => lint(api({ A: ref("shared#/Link"), B: ref("late") }), load)).toThrow("not yet");
    expect(placesOf(lint(api({ A: ref("shared#/Link") }), load))).toEqual(["shared#/Link/default"]);
  });

  it("leads every root to the descriptions that hold its links' targets", () => {
    const other = { ...api({ A: {} }), paths: { "/far": { get: { operationId: "far" } } } };
    const lint = startRun({ shared, other });
    const links = { far: { operationId: "far" }, lost: { operationId: "nowhere" } };
    const value = { ...api({ A: ref("shared#/Far") }, { links }), paths: { "/a": { get: {} } } };
    const expected = ["root#/components/links/lost/operationId"];
    expect([placesOf(lint(value)), placesOf(lint(value))]).toEqual([expected, expected]);
  });
});
