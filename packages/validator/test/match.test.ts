import { describe, expect, it } from "vitest";
import { matchAll, parse } from "../src/index.ts";

describe("match", () => {
  it("passes over unknown query parameters when asked", () => {
    const options = { ignoreUnknownQuery: true };
    expect(parse("/s{?q}").match("/s?utm=1&q=a", options)).toEqual({ q: "a" });
    expect(parse("/s/{id}").match("/s/1?utm=1", options)).toEqual({ id: "1" });
  });

  it("lets an exploded variable span segments when asked", () => {
    const values = parse("fs://{path*}/raw").match("fs://a/b%20c/raw", { spanSegments: true });
    expect(values).toEqual({ path: "a/b c" });
  });

  it("lets a hook restore a value, or refuse it and so steer the match", () => {
    const transform = (value, name) =>
      name !== "id" ? value : /^\d+$/.test(value) ? +value : undefined;
    expect(parse("/{id}-{slug}").match("/12-a-b", { transform })).toEqual({ id: 12, slug: "a-b" });
    expect(parse("/{id}").match("/x", { transform })).toBeNull();
  });

  it("keeps a variable named __proto__ as data", () => {
    expect(Object.keys(parse("/{__proto__}").match("/a"))).toEqual(["__proto__"]);
  });

  it.each([
    ["{a}{b}{c}{d}{e}{f}{g}{h}!", `${"a".repeat(20_000)}/!`],
    ["{/a*}{/b*}{/c*}{.d*}/end", `${"/a,".repeat(5000)}?/end`],
    ["{a*}{b*}{c*}!", `${"a,".repeat(10_000)}/!`],
    ["{a}{b}{c}{d}{a}{b}{c}{d}", `${"a".repeat(2000)}b`],
  ])("comes to an end with %s", (text, uri) => {
    expect(parse(text).match(uri)).toBeNull();
  });

  it("reads a long value", () => {
    const path = "a%20b/".repeat(20_000);
    expect(parse("/{+path}.txt").match(`/${path}.txt`)).toEqual({ path: decodeURI(path) });
  });
});

it("matchAll puts the most specific template first", () => {
  const templates = ["/{+any}", "/users/{id}", parse("/users/me"), "/teams/{id}"];
  expect(matchAll(templates, "/users/me")).toEqual([
    { template: templates[2], values: {} },
    { template: "/users/{id}", values: { id: "me" } },
    { template: "/{+any}", values: { any: "users/me" } },
  ]);
});
