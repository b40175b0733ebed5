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
    expect(actions.filter(({ title }) => !title.startsWith("Ignore"))).toEqual([]);
  });

  it("is offered from anywhere on its line, and from no other", async () => {
    const editor = await opened(`\n${link("/{a }")}`);
    const at = (line) => ({ start: { line, character: 0 }, end: { line, character: 0 } });
    expect(await editor.actions("a", at(1))).toEqual(await editor.actions("a", "a }"));
    expect(await editor.actions("a", at(0))).toEqual([]);
  });

  it("is made on save only if it is safe", async () => {
    const editor = await opened(link("/{a }/{ b}/c d"));
    const actions = await editor.actions("a", "a }", ["source.fixAll"]);
    expect(actions.map((action) => editor.run("a", action))).toEqual([link("/{a}/{b}/c d")]);
  });
});
