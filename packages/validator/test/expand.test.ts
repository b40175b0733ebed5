import { runInNewContext } from "node:vm";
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

  it("reads no inherited data", () => {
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

  it("counts an empty list or map as missing when strict", () => {
    for (const a of [[], {}, new Map(), [null], { k: undefined }, new URLSearchParams()]) {
      expect(() => expand("{a}", { a }, { strict: true })).toThrow("an empty list or map");
    }
  });

  it("needs no values", () => {
    const template = parse("/a{?b}");
    expect([template.expand(), expand("/a{?b}"), expandLenient("/a{?b}").uri]).toEqual([
      "/a",
      "/a",
      "/a",
    ]);
    expect(template.expandToUrl(undefined, "https://example.org").pathname).toBe("/a");
  });

  it("takes URLSearchParams and FormData, as the values and as one value", () => {
    const parameters = new URLSearchParams("a=1&size=x+y&a=2&$top=3");
    const form = new FormData();
    for (const [key, value] of parameters) form.append(key, value);
    for (const values of [parameters, form]) {
      expect(expand("{?a*,size,%24top,get}", values)).toBe("?a=1&a=2&size=x%20y&%24top=3");
      expect(expand("{?p*}", { p: values })).toBe("?a=1&size=x%20y&a=2&%24top=3");
    }
    form.set("a", new Blob(["x"]));
    expect(() => expand("{a}", form)).toThrow(/value of "a".*File/);
  });

  it("takes an array by position", () => {
    expect(expand("/{width}/{length}/{width}{?c}", [1, [5, 6]])).toBe("/1/5,6/1");
    expect(expand("/{1}/{0}", ["a", "b"])).toBe("/b/a");
    expect(expandLenient("/{a}/{-}/{b}", [1, 2]).uri).toBe("/1/{-}/2");
    expect(parse("{a,b}/{c}").expandPartial([1]).expand([2, 3])).toBe("1,2/3");
  });

  it("takes the getters of a class, and none of its methods", () => {
    class Base {
      #id = 7;
      get id() {
        return this.#id;
      }
      save() {}
    }
    const user = new (class extends Base {
      name = "kim";
    })();
    expect(expand("{?id,name,save,constructor,toString,__proto__}", user)).toBe("?id=7&name=kim");
  });

  it("takes a Map and an object of another realm", () => {
    const [map, object] = runInNewContext(`[new Map([["a", 1]]), { a: new Map([["k", 2]]) }]`);
    expect([expand("{a}", map), expand("{a}{toString}", object)]).toEqual(["1", "k,2"]);
  });

  it.each([
    [null, "Null"],
    ["a=1", "String"],
    [new Set(["a"]), "Set"],
    [Promise.resolve({ a: 1 }), "Promise"],
    [new Map([["a", 1]]).entries(), "Map Iterator"],
  ])("refuses %s as the values", (values, type) => {
    expect(() => expand("{a}", values)).toThrow(`their type is ${type}.`);
  });

  it("lets a hook replace the encoding", () => {
    const encode = (text, name) => (name === "keep" ? undefined : text.replaceAll(" ", "+"));
    const values = { q: "a b/c", list: ["d e"], map: { "f[g]": "h i" }, keep: "j k" };
    expect(expand("/{q:3}{?q,list*,map*,keep}", values, { encode })).toBe(
      "/a+b?q=a+b/c&list=d+e&f[g]=h+i&keep=j%20k",
    );
    expect(String(parse("/{a}").expandPartial({ a: "/ {b}" }, { encode }))).toBe("//+%7Bb%7D");
    expect(() => expand("{a}", { a: 1 }, { encode: Number })).toThrow(`"encode" must return`);
  });

  it("names the first reserved operator", () => {
    expect(() => expand("{!a}{@b}", {}, { reservedOperators: true })).toThrow(`operator "!"`);
  });

  it("cannot expand a reserved operator", () => {
    expect(() => parse("{!a}", { reservedOperators: true }).expand({})).toThrow("reserved");
  });

  it("gives a URL against a base", () => {
    const url = parse("../{a}{?q}").expandToUrl({ a: "x y", q: 1 }, "https://example.org/b/c/");
    expect(url.href).toBe("https://example.org/b/x%20y?q=1");
  });
});

describe("expandToUrl", () => {
  const base = "https://example.org/b/c/";

  it.each([
    ["/u/{bad}/profile", { bad: ".." }],
    ["/u/{bad}", { bad: "." }],
    ["{bad}", { bad: [".."] }],
    ["../u{/a,bad*}", { a: "x", bad: ["y", ".."] }],
    ["/u/{bad}{a}", { bad: ".", a: "." }],
    ["/u/{.bad}", { bad: "." }],
    ["{+a}/{bad}", { a: "..", bad: ".." }],
    ["/{bad}/{a}", { a: "example.com" }],
    ["{/bad,a}", { bad: "", a: "example.com" }],
  ])("refuses %s with %j", (text, values) => {
    expect(() => parse(text).expandToUrl(values, base)).toThrow(`The value of "bad"`);
  });

  it("refuses what an encoding of the caller's lets climb", () => {
    const options = { encode: (text) => text };
    expect(() => parse("/u/{a}").expandToUrl({ a: "x/%2E." }, base, options)).toThrow("segment");
  });

  it.each([
    ["{+a}", "../x", "https://example.org/b/x"],
    ["{+a}/x", "//example.com", "https://example.com/x"],
    ["//{a}/x", "example.com", "https://example.com/x"],
    ["..{/a}", "x", "https://example.org/b/x"],
    ["..{?a}", undefined, "https://example.org/b/"],
    ["/u/{a}", "../x", "https://example.org/u/..%2Fx"],
    ["/u/{a}", "...", "https://example.org/u/..."],
    ["/u?p=/{a}", "..", "https://example.org/u?p=/.."],
  ])("resolves %s with %j", (text, a, href) => {
    expect(parse(text).expandToUrl({ a }, base).href).toBe(href);
  });
});

describe("expandLenient", () => {
  it.each([
    ["/{a}/{b-c}/{a}", "/1/{b-c}/1", ["invalid-name-character"]],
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

  it("carries a list of pairs with its repeated keys", () => {
    const x = [
      ["k", "1"],
      ["k", "2"],
    ];
    const partial = parse("{x*,y}").expandPartial({ x });
    expect([partial.bound, parse("/").concat(partial).expand()]).toEqual([{ x }, "/k=1,k=2"]);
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
