import { UriTemplate } from "@modelcontextprotocol/sdk/shared/uriTemplate.js";
import { parse } from "@uri-template-lint/validator";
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

  it.each([{ function: [] }, { functions: [{ name: "f", argument: -1 }] }, { tags: "url" }])(
    "%j is reported",
    (own) => {
      expect(lintWith(own, "").map(({ message }) => message)).toEqual([
        expect.stringContaining("In settings"),
      ]);
    },
  );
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

it.each([
  ["n://a/{x}", { x: "1" }],
  ["n://a/{+x}", { x: "1/2" }],
  ["n://a{/x}", { x: "1" }],
  ["n://a{.x}", { x: "1" }],
  ["n://a{?x,y}", { x: "1", y: "2" }],
  ["n://a/{x*}", { x: ["1", "2"] }],
  ["n://a{;x}", { x: "1" }],
  ["n://a/{x:3}", { x: "1" }],
  ["n://a/{x,y}", { x: "1", y: "2" }],
  ["n://a{/x,y}", { x: "1", y: "2" }],
  ["n://a{/x*}", { x: ["1", "2"] }],
  ["n://a{#x}", { x: "1" }],
])("warns of %s exactly when the MCP SDK mishandles it", (text, values) => {
  const matched = new UriTemplate(text).match(parse(text).expand(values));
  const code = `import { ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js"; new ResourceTemplate("${text}");`;
  expect(lintCode(code).length).toBe(JSON.stringify(matched) === JSON.stringify(values) ? 0 : 1);
});
