import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { command, node, ROOT } from "../../../test-suite/test/support/hosts.ts";
import { SERVER, startEditor } from "./editor.ts";

const API = "openapi: 3.1.0\npaths:\n  /a/{id: {}\n";
const CLEAN = "openapi: 3.1.0\npaths: {}\n";
const CONFIG = "uri-template-lint.config.yaml";
const SPLIT = {
  "api.yaml": "openapi: 3.1.0\npaths:\n  /a/{id}:\n    $ref: paths/item.yaml\n",
  "paths/item.yaml": `get:
  servers: [{ url: "https://example.com" }]
  parameters:
    - { name: id, in: path, required: true }
`,
};

const soon = (read) => expect.poll(read, { timeout: 30_000 });
const rulesOf = (diagnostics) => diagnostics.map(({ code }) => code);

describe("the command", () => {
  it("explains itself without --stdio", () => {
    expect(node(ROOT, [SERVER])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--stdio"),
    });
    expect(node(ROOT, [SERVER, "--help"])).toMatchObject({ status: 0, stderr: "" });
    expect(node(ROOT, [SERVER, "--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  it("ends when it is told to, and when the editor is gone", async () => {
    const [told, left] = [await startEditor(), await startEditor()];
    const ends = [told, left].map((editor) => once(editor.process, "exit"));
    await told.connection.sendRequest("shutdown");
    await told.connection.sendNotification("exit");
    left.process.stdin.end();
    expect((await Promise.all(ends)).map(([code]) => code)).toEqual([0, 1]);
  });
});

describe("as one types", () => {
  it("reports on unsaved text, unasked, and writes nothing", async () => {
    const editor = await startEditor({ "api.yaml": CLEAN });
    editor.open("api.yaml");
    editor.replace("api.yaml", " {}", "\n  /a/{id: {}");
    await soon(() => editor.published.at(-1)).toEqual({
      uri: editor.uri("api.yaml"),
      version: 2,
      diagnostics: [
        {
          range: { start: { line: 2, character: 5 }, end: { line: 2, character: 8 } },
          severity: 1,
          source: "uri-template-lint",
          code: "path-syntax",
          message: `"{id" is never closed.\nWrite "{id}".`,
        },
      ],
    });
    editor.replace("api.yaml", "{id", "b");
    await soon(() => editor.published.at(-1)).toMatchObject({ version: 3, diagnostics: [] });
    expect(readdirSync(editor.folder)).toEqual(["api.yaml"]);
    expect(readFileSync(join(editor.folder, "api.yaml"), "utf8")).toBe(CLEAN);
  });

  it.each([
    [
      "emoji and escapes",
      String.raw`{"_links":{"😀":{"href":"\/\u00e9😀/{a-b}","templated":true}}}`,
    ],
    ["CRLF", "_links:\r\n  a:\r\n    templated: true\r\n    href: /{a-b}\r\n"],
    ["a folded block", "_links:\n  a:\n    templated: true\n    href: >-\n      /{a-b}\n"],
    ["a byte-order mark", `\ufeff{"_links":{"a":{"href":"/{a-b}","templated":true}}}`],
  ])("marks the exact characters after %s", async (_, text) => {
    const editor = await startEditor();
    editor.open("a.yaml", text);
    expect(await editor.marks("a.yaml")).toEqual(["template-syntax -"]);
  });

  it.each(["untitled:Untitled-1", "new folder/é #1%.yaml"])(
    "checks %s, which is not on the disk",
    async (name) => {
      const editor = await startEditor();
      editor.open(name, API);
      expect(await editor.marks(name)).toEqual(["path-syntax {id"]);
      editor.close(name);
      expect(await editor.diagnostics(name)).toEqual([]);
    },
  );

  it("answers under the URI that the editor used", async () => {
    const editor = await startEditor({ "real/api.yaml": API });
    symlinkSync(join(editor.folder, "real"), join(editor.folder, "link"), "junction");
    const uri = editor.uri("link/api.yaml").replace("api.yaml", "%61pi.yaml");
    editor.open(uri);
    expect(await editor.marks(uri)).toEqual(["path-syntax {id"]);
    expect(editor.published.map((params) => params.uri)).toEqual([uri]);

    editor.open("link/new.yaml", CLEAN);
    writeFileSync(join(editor.folder, "real/new.yaml"), CLEAN);
    editor.change("link/new.yaml", [{ text: API }]);
    expect(await editor.actions("link/new.yaml", "{id")).toHaveLength(2);
  });
});

describe("a fragment", () => {
  it("updates its root while it is edited, and gives way to the disk when it is closed", async () => {
    const editor = await startEditor(SPLIT);
    editor.open("api.yaml");
    editor.open("paths/item.yaml");
    expect(await editor.marks("api.yaml")).toEqual([]);
    editor.replace("paths/item.yaml", "in: path", "in: query");
    expect(await editor.marks("api.yaml")).toEqual(["path-parameters {id}"]);
    editor.close("paths/item.yaml");
    expect(await editor.marks("api.yaml")).toEqual([]);
  });

  it("is checked through a root that is not open, and through no other file", async () => {
    const stranger = `${API}  /b: { $ref: item.yaml }\n`;
    const editor = await startEditor({
      ...SPLIT,
      "other/api.yaml": stranger,
      "other/item.yaml": "{}",
    });
    editor.open("paths/item.yaml");
    editor.replace("paths/item.yaml", "in: path", "in: query");
    editor.replace("paths/item.yaml", "example.com", "{host}");
    expect(await editor.marks("paths/item.yaml")).toEqual(["server-variables {host}"]);
    expect(await editor.marks("api.yaml")).toEqual(["path-parameters {id}"]);
    expect(await editor.hover("paths/item.yaml", "get")).toContain("/a/42?id=42");
    expect(editor.shown("other/api.yaml")).toEqual([]);
    editor.replace("paths/item.yaml", "}]", "}");
    expect(rulesOf(await editor.diagnostics("paths/item.yaml"))).toEqual(["parse-error"]);
    expect(await editor.marks("api.yaml")).toEqual([]);
  });

  it("is checked from the moment that a root names it, and after that root is broken and mended", async () => {
    const editor = await startEditor({ "api.yaml": CLEAN });
    editor.open("new.yaml", "servers: [{ url: '/{a' }]");
    editor.open("api.yaml");
    expect(await editor.marks("new.yaml")).toEqual([]);
    editor.replace("api.yaml", "{}", "{ /a: { $ref: new.yaml } }");
    expect(await editor.marks("new.yaml")).toEqual(["server-url {a"]);
    editor.replace("api.yaml", "} }", "} ");
    expect(await editor.marks("new.yaml")).toEqual([]);
    editor.replace("api.yaml", "} ", "} }");
    expect(await editor.marks("new.yaml")).toEqual(["server-url {a"]);
  });

  it("shows its findings while only the root is open", async () => {
    const editor = await startEditor({ ...SPLIT, "paths/item.yaml": "servers: [{ url: '/{a' }]" });
    editor.open("api.yaml");
    expect(await editor.marks("paths/item.yaml")).toEqual(["server-url {a"]);
    editor.close("api.yaml");
    expect(await editor.marks("paths/item.yaml")).toEqual([]);
  });

  it("is noticed when another program changes, removes or makes it", async () => {
    const editor = await startEditor(SPLIT);
    const path = join(editor.folder, "paths/item.yaml");
    const rules = () => rulesOf(editor.shown("api.yaml"));
    editor.open("api.yaml");
    expect(await editor.marks("api.yaml")).toEqual([]);
    writeFileSync(path, "get: {}");
    await soon(rules).toEqual(["path-parameters"]);
    rmSync(path);
    await soon(rules).toEqual(["unresolved-ref"]);
    writeFileSync(path, SPLIT["paths/item.yaml"]);
    await soon(rules).toEqual([]);
  });
});

describe("the configuration", () => {
  it("is the nearest one above each file", async () => {
    const editor = await startEditor({
      [CONFIG]: "rules: { path-syntax: warn }\nignore: [vendor/]",
      [`b/${CONFIG}`]: "exceptions: [{ pointer: /paths }]",
      ...Object.fromEntries(["a", "b", "vendor"].map((folder) => [`${folder}/api.yaml`, API])),
    });
    const severities = [];
    for (const name of ["a/api.yaml", "b/api.yaml", "vendor/api.yaml"]) {
      editor.open(name);
      severities.push((await editor.diagnostics(name)).map(({ severity }) => severity));
    }
    expect(severities).toEqual([[2], [], []]);
  });

  it("is noticed when it is made, changed and removed", async () => {
    const editor = await startEditor({ "a/api.yaml": API });
    const severities = () => editor.shown("a/api.yaml").map(({ severity }) => severity);
    editor.open("a/api.yaml");
    await soon(severities).toEqual([1]);
    writeFileSync(join(editor.folder, CONFIG), "rules: { path-syntax: off }");
    await soon(severities).toEqual([]);
    writeFileSync(join(editor.folder, CONFIG), "rules: { path-syntax: warn }");
    await soon(severities).toEqual([2]);
    rmSync(join(editor.folder, CONFIG));
    await soon(severities).toEqual([1]);
  });

  it("applies as it is typed, and is complained of once, when it is saved wrong", async () => {
    const editor = await startEditor({
      "api.yaml": API,
      [CONFIG]: "rules: { path-syntax: error }",
    });
    editor.open("api.yaml");
    editor.open(CONFIG);
    editor.replace(CONFIG, "error", "off");
    expect(await editor.marks("api.yaml")).toEqual([]);
    editor.replace(CONFIG, "off", "of");
    expect([await editor.marks("api.yaml"), editor.messages]).toEqual([[], []]);
    editor.save(CONFIG);
    editor.replace("api.yaml", "{id", "{name");
    expect(await editor.marks("api.yaml")).toEqual([]);
    expect(editor.messages).toEqual([expect.stringContaining(`${CONFIG}:1:10: `)]);
  });
});

describe("the baseline", () => {
  it("hides what it accepts from when the command writes it, and nothing new", async () => {
    const editor = await startEditor({ "a/api.yaml": API });
    editor.open("a/api.yaml");
    expect(await editor.marks("a/api.yaml")).toEqual(["path-syntax {id"]);
    expect(command(editor.folder, ["--update-baseline"]).status).toBe(0);
    await soon(() => editor.shown("a/api.yaml")).toEqual([]);
    editor.replace("a/api.yaml", "paths:\n", "paths:\n  /b/{new: {}\n");
    expect(await editor.marks("a/api.yaml")).toEqual(["path-syntax {new"]);
  });

  it("is complained of when it is damaged", async () => {
    const editor = await startEditor({ "api.yaml": API, "uri-template-lint.baseline.json": "{" });
    editor.open("api.yaml");
    expect(await editor.marks("api.yaml")).toEqual(["path-syntax {id"]);
    expect(editor.messages).toEqual([expect.stringContaining("damaged")]);
  });
});

describe("it stays quiet", () => {
  it.each([
    ["package.json", `{"name": "a", "url": "/{a"}`],
    ["broken.json", `{"name": `],
    ["chart.yaml", "{{- if .Values.a }}\nopenapi: 3.0.0\n{{- end }}"],
    ["empty.yaml", ""],
    ["image.png", "\0\0\u{1}\ud800"],
    ["deep.json", "[".repeat(100_000)],
    ["main.js", `const a = "{";`],
  ])("on %s", async (name, text) => {
    const editor = await startEditor();
    editor.open(name, text);
    const position = { line: 0, character: 1 };
    expect(await editor.request("hover", name, { position })).toBeNull();
    expect(await editor.request("completion", name, { position })).toBeNull();
    expect([editor.shown(name), editor.messages]).toEqual([[], []]);
  });

  it("but for one syntax error in a file that it knew", async () => {
    const editor = await startEditor();
    editor.open("a.json", `{"_links": {"a": {"href": "/a"}}}`);
    expect(await editor.marks("a.json")).toEqual([]);
    editor.replace("a.json", `"/a"`, `"/a`);
    expect(rulesOf(await editor.diagnostics("a.json"))).toEqual(["parse-error"]);
  });

  it("when one keystroke breaks every reference", async () => {
    const paths = Array.from({ length: 50 }, (_, n) => `  /${n}: { $ref: "#/x-items/${n}" }\n`);
    const editor = await startEditor();
    editor.open(
      "a.yaml",
      `openapi: 3.1.0\npaths:\n${paths.join("")}x-items: [${"{},".repeat(50)}]`,
    );
    editor.replace("a.yaml", "\nx-items", "\nx-item");
    const diagnostics = await editor.diagnostics("a.yaml");
    expect(diagnostics.map(({ severity }) => severity)).toEqual([3, ...Array(10).fill(1)]);
    expect(diagnostics[0].message).toContain("40 more of unresolved-ref");
    expect(diagnostics.at(-1).range.start.line).toBe(51);
  });

  it.each(["bookshop.openapi.yaml", "broken/orders.hal.json"])(
    "while %s is typed",
    async (file) => {
      const text = readFileSync(join(ROOT, "examples", file), "utf8");
      const editor = await startEditor();
      editor.open(file, "");
      let position = { line: 0, character: 0 };
      for (const word of text.match(/\w+| +|[^]/g)) {
        editor.change(file, [{ range: { start: position, end: position }, text: word }]);
        const { line, character } = position;
        position =
          word === "\n"
            ? { line: line + 1, character: 0 }
            : { line, character: character + word.length };
        const range = { start: position, end: position };
        await Promise.all([
          editor.request("completion", file, { position }),
          editor.request("hover", file, { position }),
          editor.actions(file, range),
        ]);
      }
      expect(editor.text(file)).toBe(text);
      expect(editor.messages).toEqual([]);
      const most = Math.max(...editor.published.map(({ diagnostics }) => diagnostics.length));
      expect(most).toBeLessThanOrEqual(editor.shown(file).length + 3);
    },
  );
});
