import { describe, expect, it } from "vitest";
import { startEditor } from "./editor.ts";

const link = (href) => `{"_links": {"a": {"href": "${href}", "templated": true}}}`;

async function opened(text) {
  const editor = await startEditor();
  editor.open("a", text);
  return editor;
}

describe("a suggestion", () => {
  it("is a quick fix, and is preferred when it is safe", async () => {
    const editor = await opened(link("/{a }"));
    const [fix] = await editor.actions("a", "a }");
    expect(fix).toMatchObject({
      title: `Remove " "`,
      kind: "quickfix",
      isPreferred: true,
      diagnostics: await editor.diagnostics("a"),
    });
    expect(editor.run("a", fix)).toBe(link("/{a}"));
    expect(await editor.marks("a")).toEqual([]);
  });

  it("says when it is a guess", async () => {
    const editor = await opened(link("/{{id}}"));
    const [fix] = await editor.actions("a", "id");
    expect(fix).toMatchObject({ title: expect.stringContaining("may change"), isPreferred: false });
    expect(editor.run("a", fix)).toBe(link("/{id}"));
  });

  it("is withheld where it would repeat a key", async () => {
    const editor = await opened("openapi: 3.1.0\npaths:\n  /{{id}}: {}\n  /{id}: {}\n");
    const actions = await editor.actions("a", "{{id}}");
    expect(actions.map(({ title }) => title)).toEqual([`Ignore path-syntax in "/{{id}}"`]);
  });

  it("is offered from anywhere on its line, and from no other", async () => {
    const editor = await opened(`\n${link("/{a }")}`);
    const at = (line) => ({ start: { line, character: 0 }, end: { line, character: 0 } });
    expect(await editor.actions("a", at(1))).toHaveLength(2);
    expect(await editor.actions("a", at(0))).toEqual([]);
  });

  it("is made on save only if it is safe", async () => {
    const editor = await opened(link("/{a }/{ b}/c d"));
    const actions = await editor.actions("a", "a }", ["source.fixAll"]);
    expect(actions.map((action) => editor.run("a", action))).toEqual([link("/{a}/{b}/c d")]);
  });
});

describe("the marker", () => {
  const M = "x-lint-ignore";
  const yaml = (item) => `openapi: 3.1.0\nx-a: &a { ${M}: &r hal-link }\npaths:\n  /{a:${item}\n`;
  const json = (item) => `{\n\t"openapi": "3.1.0",\n\t"paths": { "/{a": ${item} }\n}`;

  it.each([
    [yaml, "\n    get: {} # c", `\n    ${M}: path-syntax\n    get: {} # c`],
    [yaml, " &b\n    # c\n    get: {}", ` &b\n    # c\n    ${M}: path-syntax\n    get: {}`],
    [yaml, "\n    &k 'get': {}", `\n    ${M}: path-syntax\n    &k 'get': {}`],
    [yaml, "\n    ? get\n    : {}", `\n    ${M}: path-syntax\n    ? get\n    : {}`],
    [yaml, " {}", ` { ${M}: path-syntax }`],
    [yaml, " { get: {} }", ` { ${M}: path-syntax, get: {} }`],
    [yaml, " # c", ` { ${M}: path-syntax } # c`],
    [yaml, " ~", ` { ${M}: path-syntax }`],
    [yaml, `\n    ${M}: other`, `\n    ${M}: [other, path-syntax]`],
    [yaml, `\n    ${M}:`, `\n    ${M}: path-syntax`],
    [yaml, `\n    ${M}: *r`, `\n    ${M}: [hal-link, path-syntax]`],
    [yaml, `\n    ${M}: []`, `\n    ${M}: [path-syntax]`],
    [yaml, `\n    ${M}: [other]`, `\n    ${M}: [path-syntax, other]`],
    [yaml, `\n    ${M}:\n    - other`, `\n    ${M}:\n    - path-syntax\n    - other`],
    [yaml, `\n    ${M}: >-\n      other`, `\n    ${M}: [other, path-syntax]`],
    [yaml, "\n    <<: *a", `\n    ${M}: [hal-link, path-syntax]\n    <<: *a`],
    [json, "{}", `{ "${M}": "path-syntax" }`],
    [json, `{\r\n\t\t"get": {}\r\n\t}`, `{\r\n\t\t"${M}": "path-syntax",\r\n\t\t"get": {}\r\n\t}`],
    [json, "{ /* c */ }", `{ "${M}": "path-syntax" /* c */ }`],
    [json, `{ "${M}": "other" }`, `{ "${M}": ["other", "path-syntax"] }`],
    [json, `{ "${M}": ["other"] }`, `{ "${M}": ["path-syntax", "other"] }`],
  ])("goes into case %#", async (file, before, after) => {
    const editor = await opened(file(before));
    const marker = (await editor.actions("a", "{a")).at(-1);
    expect(marker.title).toBe(`Ignore path-syntax in "/{a"`);
    expect(editor.run("a", marker)).toBe(file(after));
    expect(await editor.marks("a")).toEqual([]);
  });

  it("keeps a list's dash and the file's line ends", async () => {
    const editor = await opened("openapi: 3.1.0\r\nservers:\r\n  - url: /{a}\r\n");
    const marker = (await editor.actions("a", "{a}")).at(-1);
    expect(marker.title).toBe(`Ignore server-variables in "servers[0]"`);
    expect(editor.run("a", marker)).toContain(`  - ${M}: server-variables\r\n    url: /{a}\r\n`);
  });

  it("goes into the document that has the finding", async () => {
    const document = "_links: { a: { href: '/{a', templated: true } }\n";
    const editor = await opened(`${document}---\n${document.replace("/{a", "/{b")}`);
    editor.run("a", (await editor.actions("a", "{b")).at(-1));
    expect(await editor.marks("a")).toEqual(["template-syntax {a"]);
  });

  it.each([
    [
      "links: { L: { operationRef: 'https://example.com', parameters: { a: $request.quer.b } } }",
      "$request",
      "L",
    ],
    [
      "schemas: { S: { properties: { a: { format: uri-template } }, example: { a: '{b' } } }",
      "{b",
      "S",
    ],
    [
      "schemas: { S: { properties: { example: { format: uri-template, default: '{b' } } } }",
      "{b",
      "example",
    ],
  ])("stays out of names and data in %s", async (components, part, holder) => {
    const editor = await opened(`openapi: 3.1.0\ncomponents: { ${components} }`);
    expect((await editor.actions("a", part)).at(-1).title).toContain(` in "${holder}"`);
  });
});
