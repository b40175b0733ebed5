import { expect, it } from "vitest";
import { fromRoute, parse, uriTemplate, UriTemplateError } from "../src/index.ts";

it("concat joins text and bound values", () => {
  expect(String(parse("/a").concat("{?b}").concat(parse("{#c}")))).toBe("/a{?b}{#c}");
  const partial = parse("{x,y}").expandPartial({ x: 1 });
  expect(parse("/").concat(partial).expand({ y: 2 })).toBe("/1,2");
  expect(() => partial.concat(parse("{x,y}").expandPartial({ x: 2 }))).toThrow("different values");
  expect(() => parse("/a").concat(["{b"].join(""))).toThrow(UriTemplateError);
});

it.each([
  ["/a", "b", "/a/b"],
  ["/a//", "//b", "/a/b"],
  ["/a/", "{/b}", "/a{/b}"],
  ["/a{?q}", "{id}", "/a/{id}{?q}"],
  ["notes://", "{id}", "notes://{id}"],
  ["/a", "", "/a"],
])("joinPath of %s and %s is %s", (left, right, joined) => {
  expect(String(parse(left).joinPath(right))).toBe(joined);
});

it("joinPath refuses two queries", () => {
  expect(() => parse("/a{?x}").joinPath("b?y=1")).toThrow("both have a query");
});

it("equals compares text and bound values", () => {
  const template = parse("{x,y}");
  expect(template.equals(parse("{x,y}"))).toBe(true);
  expect(template.equals(parse("{y,x}"))).toBe(false);
  expect(template.equals(template.expandPartial({ x: 1 }))).toBe(false);
});

it.each([
  ["https://{host}/a", true, true, 10],
  ["{scheme}://h", true, true, 4],
  ["//h{/p}", false, true, 3],
  ["mailto:{to}", true, false, 7],
  ["file:///{+p}", true, false, 8],
  ["{+base}/a:b", false, false, 4],
])("inspects %s", (text, ...facts) => {
  const { hasScheme, hasHost, staticLength } = parse(text);
  expect([hasScheme, hasHost, staticLength]).toEqual(facts);
});

it.each([
  ["/users/:id/posts/:post", "/users/{id}/posts/{post}"],
  ["/users/:id?", "/users{/id}"],
  ["/users{/:id}", "/users{/id}"],
  ["/files/:path*", "/files{/path*}"],
  ["/files/*path", "/files/{+path}"],
  ["/:name.:ext", "/{name}.{ext}"],
  ["http://h:8080/a b", "http://h:8080/a%20b"],
])("fromRoute turns %s into %s", (route, text) => {
  expect(String(fromRoute(route))).toBe(text);
});

it("fromRoute refuses a pattern", () => {
  expect(() => fromRoute("/:id(\\d+)")).toThrow("no equivalent");
});

it("uriTemplate is a function and a tag", () => {
  expect(uriTemplate("/{a}").equals(uriTemplate`/{a}`)).toBe(true);
  expect(() => uriTemplate`/${1}`).toThrow("takes no ${");
});
