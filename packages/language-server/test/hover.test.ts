import { expect, it } from "vitest";
import { startEditor } from "./editor.ts";

const API = `openapi: 3.1.0
servers:
  - url: https://{region}.example.com
    variables: { region: { default: eu } }
paths:
  /users/{user-id}:
    parameters:
      - { name: user-id, in: path, required: true, examples: { first: { value: a b } } }
    get:
      parameters:
        - { name: tag, in: query, schema: { type: array, items: { enum: [new, old] } } }
        - { name: in-stock, in: query, schema: { $ref: "#/components/schemas/Flag" } }
        - { name: q, in: query }
    put: {}
    delete: {}
components: { schemas: { Flag: { type: boolean } } }
`;

const link = (href) => JSON.stringify({ _links: { a: { href, templated: true } } });

async function hover(text, part, options) {
  const editor = await startEditor({}, options);
  editor.open("a", text);
  return editor.hover("a", part);
}

it("shows a template's variables and an expansion", async () => {
  expect(await hover(link("{+base}/{name:2}{/id}{?q*}"), "name")).toBe(`**URI template, level 4**

- \`base\` = \`"https://example.com"\`: text that keeps reserved characters
- \`name\` = \`"name"\`: encoded text, cut to a length of 2
- \`id\` = \`"42"\`: path segment
- \`q\` = \`["a","b"]\`: query parameter, a list or map, exploded

Example: \`https://example.com/na/42?q=a&q=b\``);
});

it("fills a server with its defaults", async () => {
  expect(await hover(API, "https:")).toContain("Example: `https://eu.example.com`");
});

it("shows a path as its operations, in plain text where Markdown is unknown", async () => {
  expect(await hover(API, "/users", { capabilities: {} }))
    .toBe(`GET /users/{user%2Did}{?tag*,in%2Dstock,q}

- user-id = "a b": required path parameter
- tag = ["new"]: optional query parameter, a list or map, exploded
- in-stock = true: optional query parameter
- q: optional query parameter

Example: /users/a%20b?tag=new&in-stock=true

---

PUT, DELETE /users/{user%2Did}

- user-id = "a b": required path parameter

Example: /users/a%20b`);
});

it("shows one operation on its method", async () => {
  expect(await hover(API, "put:")).toMatch(/^\*\*PUT\*\* [^]*a%20b`$/);
});

it("keeps a document's text from becoming Markdown", async () => {
  const text = API.replace("default: eu", () => 'default: "`\\n[a](b)"');
  expect(await hover(text, "https:")).toContain("Example: `` https://` [a](b).example.com ``");
});

it("says nothing elsewhere, on a broken template or on plain text", async () => {
  expect(await hover(API, "openapi")).toBeUndefined();
  expect(await hover(link("/{a"), "/{a")).toBeUndefined();
  expect(await hover(link("/plain"), "/plain")).toBeUndefined();
});
