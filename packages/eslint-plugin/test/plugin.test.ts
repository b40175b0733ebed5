import { Linter } from "eslint";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdit } from "../../../test-suite/test/support/cases.ts";
import { configWith, lintCode, plugin } from "../../../test-suite/test/support/eslint.ts";
import { seeded, templateWithValues } from "../../validator/test/arbitraries.ts";

const IMPORT = `import { parse } from "uri-template";`;
const fixed = (code) => new Linter().verifyAndFix(code, configWith(), "file.js").output;

function suggested(code) {
  const [{ fix, suggestions }] = lintCode(code);
  const [
    {
      desc,
      fix: {
        range: [start, end],
        text,
      },
    },
  ] = suggestions;
  expect(fix).toBeUndefined();
  return [desc, applyEdit(code, { start, end, text })];
}

it("follows the conventions of flat config", () => {
  expect(plugin.meta).toMatchObject({
    name: "@uri-template-lint/eslint-plugin",
    namespace: "uri-template",
  });
  expect(plugin.configs.recommended).toEqual({
    name: "uri-template/recommended",
    plugins: { "uri-template": plugin },
    rules: {
      "uri-template/valid-template": "error",
      "uri-template/no-suspicious-template": "warn",
      "uri-template/no-interpolation": "warn",
      "uri-template/template-variables": "warn",
    },
  });
});

it.each(Object.keys(plugin.rules))("%s works alone, also twice on one parsed file", (id) => {
  const code = `${IMPORT} parse("{a"); parse("/a/:b"); parse(\`/a/\${b}\`); parse("{a}").expand({});`;
  const config = { plugins: { own: plugin }, rules: { [`own/${id}`]: "warn" } };
  const linter = new Linter();
  expect(linter.verify(code, config)).toHaveLength(1);
  expect(linter.verify(linter.getSourceCode(), config)).toHaveLength(1);
});

describe("fixes", () => {
  it.each([
    [`a.uriTemplate = "/s{?a, b,\\tc}";`, `a.uriTemplate = "/s{?a,b,c}";`],
    [`a.uriTemplate = '/\\'{ id }';`, `a.uriTemplate = '/\\'{id}';`],
    ["a.uriTemplate = `${base}{?a,\r\n  b}`;", "a.uriTemplate = `${base}{?a,b}`;"],
    [`a.uriTemplate = "{?a," + " b}";`, `a.uriTemplate = "{?a," + "b}";`],
  ])("%s becomes %s", (before, after) => {
    expect(fixed(before)).toBe(after);
  });

  it.each([`a.uriTemplate = "{?a, " + " b}";`, `a.uriTemplate = "{?sort-by}";`])(
    "%s stays",
    (code) => {
      expect([fixed(code), lintCode(code).length]).toEqual([code, 1]);
    },
  );
});

it.each([
  [
    `a.uriTemplate = "{?sort-by}";`,
    `Change "sort-by" to "sort%2Dby".`,
    `a.uriTemplate = "{?sort%2Dby}";`,
  ],
  [`a.uriTemplate = "/{a";`, `Insert "}".`, `a.uriTemplate = "/{a}";`],
  ["a.uriTemplate = `/$<a>`;", `Change "<a>" to "{a}".`, "a.uriTemplate = `/$\\{a}`;"],
  [
    `${IMPORT} parse("{id}").expand({ ID });`,
    `Change "ID" to "id".`,
    `${IMPORT} parse("{id}").expand({ id: ID });`,
  ],
  [
    `s.resource("n://{id}", {}, (uri, { ID = 1 }) => ID);`,
    `Change "ID" to "id".`,
    `s.resource("n://{id}", {}, (uri, { id: ID = 1 }) => ID);`,
  ],
])("%s has a suggestion", (code, ...expected) => {
  expect(suggested(code)).toEqual(expected);
});

it("keeps doubled braces in a message", () => {
  expect(lintCode(`a.uriTemplate = "/{{text}}";`)[0].message).toContain(`"{{text}}"`);
});

it("takes the validator's options", () => {
  const codes = (options, text) =>
    lintCode(`a.uriTemplate = "${text}";`, {
      rules: { "uri-template/valid-template": ["error", options] },
    }).length;
  expect([
    codes({ level: 3 }, "{a*}"),
    codes({}, "{!a}"),
    codes({ reservedOperators: true }, "{!a}"),
  ]).toEqual([1, 1, 0]);
});

describe("settings", () => {
  const lintWith = (own, code) => lintCode(code, { settings: { "uri-template": own } });

  it.each([
    [{ functions: ["api.link"] }, `this.api.link("{a"); link("{b"); myapi.link("{c");`],
    [{ functions: [{ name: "send", argument: 1 }] }, `send("{b", "{a");`],
    [
      { functions: [{ name: "link", from: "./links.js" }] },
      `import { link as l } from "./links"; l("{a"); link("{b");`,
    ],
    [{ properties: ["route"] }, `f({ route: "{a", other: "{b" });`],
    [{ tags: ["url"] }, "url`{a`; other`{b`;"],
  ])("%j adds one place", (own, code) => {
    expect(lintWith(own, code).map(({ message }) => message)).toEqual([
      expect.stringContaining(`"{a"`),
    ]);
    expect(lintCode(code)).toEqual([]);
  });

  it.each([
    [undefined, `link("/{a-b}")`, [2]],
    ["lenient", `link("/{a-b}")`, [1]],
    ["azure", `link("/{a-b}")`, []],
    ["azure", `link("/{a-b")`, [2]],
    ["octokit", `link("GET /{a-b}"); link("GET a")`, [2]],
    ["openapi-fetch", `link("/{a b}{?c}")`, [1]],
    ["mcp", `link("n://{a,b}")`, [1]],
    ["mcp-lite", `link("n://{+a}")`, [2]],
    ["url-template", `link("/{a-b}")`, []],
    ["uri-templates", `link("/{a-b}")`, []],
  ])("the dialect %s decides on %s", (dialect, code, severities) => {
    const messages = lintWith({ functions: [{ name: "link", dialect }] }, code);
    expect(messages.map(({ severity }) => severity)).toEqual(severities);
  });

  it.each([
    ["rfc6570", `link("/{a}", 0, { a }); link("/{b}", 0, {})`],
    ["octokit", `link("GET /{a}", 0, { a, page }); link("GET /{b}")`],
    ["openapi-fetch", `link("/{a}", 0, { params: { path: { a } } }); link("/{b}")`],
  ])("the values of a function in the dialect %s are checked", (dialect, code) => {
    const messages = lintWith({ functions: [{ name: "link", dialect, values: 2 }] }, code);
    expect(messages).toMatchObject([{ message: expect.stringContaining(`"b" has no value`) }]);
  });

  it("lists the dialects for one that it does not know", () => {
    expect(lintWith({ functions: [{ name: "f", dialect: "Azure" }] }, "")).toMatchObject([
      { message: expect.stringMatching(/"dialect" of "f" must be one of .*"azure"/) },
    ]);
  });

  it.each([
    { function: [] },
    { functions: [{ name: "f", argument: -1 }] },
    { functions: [{ name: "f", values: 0 }] },
    { tags: "url" },
  ])("%j is reported", (own) => {
    expect(lintWith(own, "").map(({ message }) => message)).toEqual([
      expect.stringContaining("In settings"),
    ]);
  });
});

it("gives no error for a valid template, whatever part of it is unknown", () => {
  const cuts = fc.array(fc.nat(40), { minLength: 4, maxLength: 4 });
  const property = fc.property(templateWithValues({ repeats: false }), cuts, ({ text }, given) => {
    const [a, b, c, d] = given.map((cut) => cut % (text.length + 1)).sort((x, y) => x - y);
    const known = [text.slice(0, a), text.slice(b, c), text.slice(d)].map((part) =>
      JSON.stringify(part),
    );
    const messages = lintCode(`${IMPORT} parse(${known.join(" + unknown + ")});`, {
      filename: "file.js",
    });
    expect(messages.filter(({ severity }) => severity === 2)).toEqual([]);
  });
  fc.assert(property, seeded(1000));
});

it("comes to an end with constants that refer to themselves or double", () => {
  const chain = Array.from({ length: 60 }, (_, n) => `const c${n + 1} = c${n} + c${n};`).join("");
  expect(
    lintCode(`${IMPORT} const c0 = "/a", x = y, y = x; ${chain} parse(c60); parse(x); x("{");`),
  ).toEqual([]);
});

it("comes to an end with members and objects that refer to themselves or double", () => {
  const chain = Array.from({ length: 60 }, (_, n) => `const o${n + 1} = { ...o${n}, ...o${n} };`);
  const code = `${IMPORT} const a = { b: a.b.c, c: a[k] }, o0 = {}; ${chain.join("")}
    class A { x = this.y; y = this.x; m() { parse(this.x); this.x.expand({}); } }
    parse(a.b); parse(a.c); parse("{z}").expand(o60); let p = q, q = p; p("{");`;
  expect(lintCode(code)).toEqual([]);
});

it("names all the missing values in one report", () => {
  expect(lintCode(`octokit.request("GET /{a}/{b}/{c}", { b });`)).toMatchObject([
    { message: expect.stringContaining(`"a" and "c" have no values`) },
  ]);
});
