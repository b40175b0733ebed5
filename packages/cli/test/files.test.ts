// Files as people save them.
import { describe, expect, it } from "vitest";
import { command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { schemaWith, underlined } from "./samples.ts";

const YAML = `openapi: 3.1.0\npaths:\n  "/é€/{id": {}\n`;
const JSON_TEXT = `{\n  "openapi": "3.1.0",\n  "paths": { "/é€/{id": {} }\n}\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");

function marksIn(text, name = "file.yaml") {
  return findings(folderWith({ [name]: text }), [name]).map((found) => underlined(text, found));
}

it.each([
  ["YAML", YAML, 8],
  ["JSON", JSON_TEXT, 19],
])("%s gives the same finding however it is saved", (_, text, column) => {
  const files = {
    "plain.txt": text,
    "no-extension": text,
    "UPPER.JSON": text,
    "mark.yaml": `\ufeff${text}`,
    "crlf.yaml": text.replaceAll("\n", "\r\n"),
    "cr.yaml": text.replaceAll("\n", "\r"),
    "little.json": utf16(`\ufeff${text}`),
    "big.json": utf16(`\ufeff${text}`).swap16(),
    "unmarked.json": utf16(text),
    "windows.json": Buffer.from(text.replace("€", "\x80"), "latin1"),
  };
  const names = Object.keys(files);
  expect(findings(folderWith(files), names)).toMatchObject(
    names.map((file) => ({
      file,
      pointer: "/paths/~1é€~1{id",
      line: 3,
      column,
      endColumn: column + 3,
    })),
  );
});

describe("the underline", () => {
  it.each([
    [
      "minified",
      `{"x":["\\\\","]\\"}"],"openapi":"3.1.0","paths":{"\\/\\u00e9\\ud83d\\ude00/\\u007bid":{}}}`,
      "\\u007bid",
    ],
    [
      "comments and trailing commas",
      `// "{\n{ /* ] */ "openapi": "3.1.0", "x": [1, /* , */], "paths": { "/{id": {}, }, } // end`,
      "{id",
    ],
    ["a repeated key", `{"openapi":"3.1.0","servers":[{"url":"/{old","url":"/{new"}]}`, "{new"],
    ["an object", `{"_links":{"a":[{"title":"}"}]}}`, `{"title":"}"}`],
  ])("in JSON with %s", (_, text, mark) => {
    expect(marksIn(text, "file.json")).toEqual([mark]);
  });

  it.each([
    ["/a/{b-c}", "-"],
    [`'/''a''/{b-c}'`, "-"],
    [`"/\\x61\\u00e9\\U0001F600/{b\\x2dc}"`, "\\x2d"],
    [`"/a\\\n    /{b-c}"`, "-"],
    ["!!str &anchor /{b", "{b"],
    [">-\n  /a/{b-c}", "-"],
    ["|- # comment\n\n    /{b", "{b"],
    [`""\nenum: [a, "{b"]`, "{b"],
  ])("in the YAML scalar %j", (scalar, mark) => {
    expect(marksIn(schemaWith(scalar)).at(-1)).toBe(mark);
  });

  it.each([">-\n  /a\n  /{b-c}", "/a\n   /{b-c}", `"/a  \n   /{b-c}"`])(
    "goes on after the fold in %j",
    (scalar) => {
      expect(marksIn(schemaWith(scalar))).toEqual([expect.stringMatching(/^\s$/), "-"]);
    },
  );

  it.each([
    ["_links:\n  a:\n    - { title: x }\n", "{ title: x }"],
    ["_links:\n  a:\n    href:\n", "href"],
  ])("in %j, where there is no string", (text, mark) => {
    expect(marksIn(text)).toEqual([mark]);
  });
});

describe("YAML", () => {
  it.each(["openapi: 3.0", "swagger: 2.0"])("may give the version as in %s", (version) => {
    expect(marksIn(`${version}\npaths:\n  /{id: {}\n`)).toEqual(["{id"]);
  });

  it("may hold several documents", () => {
    expect(marksIn(`${YAML}---\nkind: other\n---\n---\n${schemaWith("/{b")}`)).toEqual([
      "{id",
      "{b",
    ]);
  });

  it("gives one finding at an anchor, however it is reached", () => {
    const text = `openapi: 3.1.0\nx-a: &a { url: &url "/{one" }\nx-b: &b { url: "/{two", <<: *a }\nservers:\n  - *a\n  - url: *url\n  - <<: [*b, *a]\n  - { <<: *a, url: /fine }\n`;
    expect(marksIn(text)).toEqual(["{one", "{two"]);
  });

  it("passes over what an unknown tag stands for", () => {
    const text = `--- !api\nopenapi: 3.1.0\nservers:\n  - url: !Sub "https://\${Api}.example.org"\n  - url: !Join ["", ["{"]]\n  - url: /{x\nx-at: !!timestamp 2020-01-01\npaths:\n  /{id}:\n    get:\n      parameters: !include id.yaml\n`;
    expect(marksIn(text)).toEqual(["{x"]);
  });

  it("keeps keys as they are written, and takes a map as a key", () => {
    const text = `${schemaWith("/")}items: { $ref: "#/definitions/1.0" }\ndefinitions:\n  1.0: { format: uri-template, const: "{a" }\n  1: { const: {{ x }} }\n`;
    expect(marksIn(text)).toEqual(["{a"]);
  });

  it.each(["{host}", "{host}/v1", "{scheme}://example.org", "{{host}}"])(
    "says to quote url: %s",
    (url) => {
      const found = findings(
        folderWith({ "a.yaml": `openapi: 3.1.0\nservers:\n  - url: ${url}\n` }),
      );
      expect(found).toMatchObject([
        { severity: "error", line: 3, help: expect.stringContaining("in quotes") },
      ]);
    },
  );
});

it.each([
  [
    "a.yaml",
    "openapi: 3.1.0\npaths:\n  /a: {}\n  /a: {}\n",
    4,
    `the key "/a" is in this map twice`,
  ],
  ["a.yaml", "openapi: 3.1.0\npaths:\n\t/a: {}\n", 3, "tab characters"],
  ["a.yaml", "openapi: 3.1.0\ninfo:\u00a0x\npaths: {}\n", 3, "no-break space"],
  ["a.yaml", "```yaml\nopenapi: 3.1.0\n```\n", 1, "Markdown fence"],
  ["a.json", `{\n"openapi": "3.1.0"\n"paths": {}\n}`, 3, "a comma is missing"],
  ["a.json", Buffer.from(`{\n"title": "\x95\x5c"}`, "latin1"), 2, "Save it as UTF-8"],
  ["a.json", Buffer.from("PK\x03\x04\0\0"), 1, "not text"],
])("a syntax error in %s names its line and cause: %#", (name, content, line, cause) => {
  const { status, stdout, stderr } = command(folderWith({ [name]: content }), [
    "-f",
    "compact",
    name,
  ]);
  expect([status, stderr]).toEqual([2, ""]);
  expect(stdout).toMatch(
    new RegExp(`^${name}:${line}:\\d+: error: .*${cause}.*\\[parse-error]\n$`),
  );
});
