import { describe, expect, it } from "vitest";
import { expand, expandLenient, parse, UriTemplateError } from "../src/index.ts";

describe("expand", () => {
  it("takes bigints, Maps and objects with no prototype", () => {
    const values = new Map([
      ["a", 10n ** 20n],
      [
        "b",
        new Map([
          [2, true],
          [1, 0],
        ]),
      ],
    ]);
    expect(expand("{a}{?b*}", values)).toBe("100000000000000000000?2=true&1=0");
    expect(expand("{a}", Object.assign(Object.create(null), { a: 1 }))).toBe("1");
  });

  it("reads only own keys", () => {
    expect(expand("{?a,__proto__}", Object.create({ a: 1 }))).toBe("");
    expect(expand("{?__proto__}", JSON.parse(`{"__proto__":"x"}`))).toBe("?__proto__=x");
  });

  it.each([
    ["{bad}", [["nested"]], "nested value"],
    ["{bad*}", { a: { b: 1 } }, "nested value"],
    ["{bad}", "a\ud800", "surrogate"],
    ["{+bad}", ["\udc00"], "surrogate"],
    ["{bad:2}", ["a"], "prefix"],
    ["{bad}", new Date(0), "Date"],
    ["{bad}", () => "", "Function"],
  ])("refuses %s with %j, naming the variable", (text, bad, cause) => {
    expect(() => expand(text, { bad })).toThrow(UriTemplateError);
    expect(() => expand(text, { bad })).toThrow(new RegExp(`value of "bad".*${cause}`));
  });

  it("fails on a missing variable only when strict", () => {
    expect(expand("/{a}{?b}", { a: 0, b: "" }, { strict: true })).toBe("/0?b=");
    expect(() => expand("/{a}{?b}", { a: 0 }, { strict: true })).toThrow(`"b" has no value`);
  });

  it("passes each value through the hook", () => {
    const transform = (value, name) => (value instanceof Date ? value.getTime() : (value ?? name));
    expect(expand("/{at}/{other}", { at: new Date(5) }, { transform })).toBe("/5/other");
  });

  it("cannot expand a reserved operator", () => {
    expect(() => parse("{!a}", { reservedOperators: true }).expand({})).toThrow("reserved");
  });

  it("gives a URL against a base", () => {
    const url = parse("../{a}{?q}").expandToUrl({ a: "x y", q: 1 }, "https://example.org/b/c/");
    expect(url.href).toBe("https://example.org/b/x%20y?q=1");
  });
});

describe("expandLenient", () => {
  it.each([
    ["/{a}/{b-c}/{a}", "/1/{b-c}/1", ["invalid-name-character"]],
    // eslint-disable-next-line uri-template/valid-template -- broken on purpose
    ["/{a}/{b", "/1/{b", ["unclosed-expression"]],
    ["/{a} /{a}", "/1 /{a}", ["invalid-literal"]],
    ["/{list:1}/{a}", "/{list:1}/1", ["invalid-value"]],
    ["/{a}", "/1", []],
  ])("expands what it can of %s", (text, uri, codes) => {
    const result = expandLenient(text, { a: 1, list: [1] });
    expect([result.uri, result.diagnostics.map(({ code }) => code)]).toEqual([uri, codes]);
  });
});

describe("expandPartial", () => {
  it.each([
    ["/s{?a,b}", { b: 2 }, "/s?b=2{&a}"],
    ["/s{?a,b}", { a: null }, "/s{?b}"],
    ["/{owner}/{repo}", { owner: "a b" }, "/a%20b/{repo}"],
    ["{/a,b,c}", { b: 2 }, "{/a}/2{/c}"],
  ])("turns %s with %j into %s", (text, values, rest) => {
    const partial = parse(text).expandPartial(values);
    expect([String(partial), partial.bound]).toEqual([rest, {}]);
  });

  it("carries a value that it cannot write", () => {
    const partial = parse("{x,y}").expandPartial({ x: 1 });
    expect([String(partial), partial.bound, partial.variables]).toEqual([
      "{x,y}",
      { x: "1" },
      ["y"],
    ]);
    expect([partial.expand({ y: 2 }), partial.expand({})]).toEqual(["1,2", "1"]);
    expect([partial.match("1,2"), partial.match("3,2")]).toEqual([{ y: "2" }, null]);
  });
});
