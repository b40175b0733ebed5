import Ajv from "ajv";
import Ajv2019 from "ajv/dist/2019.js";
import Ajv2020 from "ajv/dist/2020.js";
import standaloneCode from "ajv/dist/standalone/index.js";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, it } from "vitest";
import { node, projectWith } from "../../../test-suite/test/support/hosts.ts";
import addUriTemplate from "../dist/index.mjs";
import addFromRoot from "../dist/root.mjs";

const FORMAT = { type: "string", format: "uri-template" };

function errorsOf(options, text, pluginOptions) {
  const ajv = addUriTemplate(new Ajv({ allErrors: true }), pluginOptions);
  const check = ajv.compile({ type: "string", uriTemplate: options });
  expect(check(text)).toBe(check.errors === null);
  return (check.errors ?? []).map(({ params: { code, start, end } }) => [code, start, end]);
}

describe("the format", () => {
  it.each([Ajv, Ajv2019, Ajv2020, Ajv04])("replaces that of ajv-formats in class %#", (Class) => {
    const check = addUriTemplate(addFormats(new Class())).compile(FORMAT);
    expect(["{a.b}", "a'b", "\x7f", "{a"].map((text) => check(text))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it("takes the validator's options", () => {
    const check = (options, text) => addUriTemplate(new Ajv(), options).validate(FORMAT, text);
    expect([check({ level: 1 }, "{a}"), check({ level: 1 }, "{+a}")]).toEqual([true, false]);
    expect([check({}, "{!a}"), check({ reservedOperators: true }, "{!a}")]).toEqual([false, true]);
  });

  it("takes a very long string", () => {
    expect(addUriTemplate(new Ajv()).validate(FORMAT, "/a{b}".repeat(4_000_000))).toBe(true);
  });

  it("names the cause of bad arguments", () => {
    expect(() => addUriTemplate({})).toThrow("instance of Ajv 8");
    expect(() => addUriTemplate(new Ajv(), { level: 5 })).toThrow("1, 2, 3 or 4");
  });
});

describe("the keyword", () => {
  it("gives the reason", () => {
    const ajv = addUriTemplate(new Ajv());
    ajv.validate({ type: "string", uriTemplate: true }, "/{a");
    expect(ajv.errorsText()).toBe(
      `data must be a valid URI template: The expression "{a" is never closed.`,
    );
  });

  it("takes a level, over the plugin's own", () => {
    expect(errorsOf(true, "{a*}", { level: 3 })).toEqual([["level-exceeded", 2, 3]]);
    expect(errorsOf({ level: 4 }, "{a*}", { level: 3 })).toEqual([]);
  });

  it("takes allowed and required variables", () => {
    const options = { allowedVariables: ["page"], requiredVariables: ["id"] };
    expect(errorsOf(options, "/{id}{?page}")).toEqual([]);
    expect(errorsOf(options, "/{x}")).toEqual([
      ["unknown-variable", 2, 3],
      ["required-variable", 0, 4],
    ]);
  });

  it("does nothing when false, and refuses an unknown option", () => {
    expect(errorsOf(false, "{")).toEqual([]);
    expect(() => errorsOf({ levels: 1 }, "")).toThrow("must NOT have additional properties");
  });
});

it.each([
  ["@uri-template-lint/ajv-format/runtime", addUriTemplate],
  ["uri-template-lint/ajv/runtime", addFromRoot],
])("standalone code that requires %s works beside ajv-formats", (runtime, plugin) => {
  const ajv = plugin(addFormats(new Ajv({ allErrors: true, code: { source: true } })), {
    level: 3,
  });
  const properties = {
    a: FORMAT,
    b: { type: "string", format: "date" },
    c: { type: "string", uriTemplate: true },
  };
  const code = standaloneCode(ajv, ajv.compile({ type: "object", properties }));
  const script = `const check = require("./check.cjs");
    const good = check({ a: "{a.b}", b: "2020-01-01", c: "{c}" });
    check({ a: "{a*}", b: "2020-13-01", c: "{c" });
    console.log(good, ...check.errors.map((error) => error.instancePath));`;
  expect(code).toContain(`require("${runtime}")`);
  expect(node(projectWith({ "check.cjs": code }), ["-e", script]).stdout).toBe("true /a /b /c\n");
});
