// Following a finding's help must leave the text right.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdit } from "../../../test-suite/test/support/cases.ts";
import { seeded } from "../../validator/test/arbitraries.ts";
import { lintDocument } from "../src/index.ts";

const inPath = (name) => ({ name, in: "path", required: true });
const lintPaths = (paths, openapi = "3.1.0") => lintDocument({ openapi, paths }).findings;
const lintPath = (key, item = {}, openapi) => lintPaths({ [key]: item }, openapi);
const mend = (text, findings) =>
  findings.reduceRight((result, { suggestion }) => applyEdit(result, suggestion), text);

describe("another router's syntax", () => {
  const FOREIGN = [
    ["/jars/(?P<jar>[^/.]+)/", "/jars/{jar}/"],
    [String.raw`/years/(?<year>\d{4})/{day}`, "/years/{year}/{day}"],
    [String.raw`/j/(?P<pk>[^/)]+)\.(?P<format>(json|xml))/?$`, "/j/{pk}.{format}/"],
    [String.raw`/j(?:/(?P<jar>\w+))?/`, "/j/{jar}/"],
    [String.raw`/j/(\d+)/lids/[a-z]+`, "/j/{id}/lids/{id2}"],
    ["/a/[jar]", "/a/{jar}"],
    ["/a/[jar].json", "/a/{jar}.json"],
    ["/a/[[...rest]]", "/a/{rest}"],
    ["/a/[i:jar]", "/a/{jar}"],
    ["/b/%7Bjar%7D", "/b/{jar}"],
    ["/b/%7b%7bjar%7d%7d", "/b/{jar}"],
    ["/c/**", "/c/{path}"],
    ["/c/*/lid", "/c/{path}/lid"],
    ["/c/*rest", "/c/{rest}"],
    ["/d(.:format)", "/d.{format}"],
    ["/d(.{format})", "/d.{format}"],
    ["/d(/:jar(/:lid))", "/d/{jar}/{lid}"],
    ["/d/(ref/{ref}/)build", "/d/ref/{ref}/build"],
    ["/d[/{jar}]", "/d/{jar}"],
    ["/d{/:jar}", "/d/{jar}"],
    ["/e/:jar?", "/e/{jar}"],
    [String.raw`/e/:jar(\d{2})/lid`, "/e/{jar}/lid"],
    ["/e/:jar{[0-9]+}", "/e/{jar}"],
    ["/e/<int:jar>", "/e/{jar}"],
    ["/e/<jar:int>", "/e/{jar}"],
    ["/e/<path:path>", "/e/{path}"],
    [String.raw`/e/v<jar:\d+>`, "/e/v{jar}"],
    ["/e/$jar<[0-9]+>", "/e/{jar}"],
    ["/f/#{jar}", "/f/{jar}"],
    ["/g/{rest...}", "/g/{rest}"],
    ["/g/{:jar}", "/g/{jar}"],
    ["/g/{int:jar}", "/g/{jar}"],
    ["/g/{uuid:guid}", "/g/{uuid}"],
    [String.raw`/g/{jar<\d+>}`, "/g/{jar}"],
  ];
  const itemFor = (key) => ({
    get: { parameters: Array.from(key.matchAll(/\{(\w+)\}/g), ([, name]) => inPath(name)) },
  });

  it.each(FOREIGN)("%s is one finding, mended as %s", (key, mended) => {
    const findings = lintPath(key, itemFor(mended));
    expect(findings.map(({ rule }) => rule)).toEqual(["path-foreign-syntax"]);
    expect(mend(key, findings)).toBe(mended);
    expect(findings[0].help).toContain(`"${findings[0].suggestion.text}"`);
    expect(lintPath(mended, itemFor(mended))).toEqual([]);
  });

  it.each(FOREIGN)("%s has the same help in 3.2", (key, mended) => {
    const helpIn = (version) => lintPath(key, {}, version).map(({ help }) => help);
    expect(helpIn("3.2.0")).toEqual(helpIn("3.1.0"));
    expect(mend(key, lintPath(key, {}, "3.2.0"))).toBe(mended);
  });

  it.each([
    ["/a/[jar]", "3.2.0", "/a/{jar}"],
    [String.raw`^jars/(?P<jar>\d+)/$`, "3.1.0", "/jars/{jar}/"],
    ["(/:locale)/jars", "3.1.0", "/{locale}/jars"],
    ["/jars/{jar:[0-9]{4}}", "3.1.0", "/jars/{jar}"],
  ])("%s breaks the grammar of %s, and is mended as %s", (key, version, mended) => {
    const findings = lintPath(key, {}, version);
    expect(findings.map(({ rule }) => rule)).toEqual(["path-syntax"]);
    expect(mend(key, findings)).toBe(mended);
  });

  it("mends each of several placeholders", () => {
    const key = "/:from-:to/:file.:type";
    expect(mend(key, lintPath(key))).toBe("/{from}-{to}/{file}.{type}");
  });

  it.each([
    "/Jars({jar})/$count",
    "/Jars(id={jar},size=1)",
    "/Jars('{jar}')/microsoft.graph.delta()",
    "/v1/{jar}:cancel",
    "/v1/jars:batchGet/{jar}",
    "/price/${jar}",
    "/a*b/{jar}/c++/100%25",
    "/(all)/{jar}/end$",
  ])("is not seen in %s", (key) => {
    expect(lintPath(key, { get: { parameters: [inPath("jar")] } }, "3.2.0")).toEqual([]);
  });

  it("asks for the parameter only where it is missing", () => {
    expect(lintPath("/a/[jar]", { get: {} })[0].help).toBe(
      `Write "{jar}", and declare "jar" with "in: path" and "required: true".`,
    );
    expect(lintPath("/a/[jar]", itemFor("{jar}"))[0].help).toBe(`Write "{jar}".`);
  });

  it("names a wildcard after the parameter that was declared for it", () => {
    expect(mend("/c/**", lintPath("/c/**", itemFor("{file}")))).toBe("/c/{file}");
  });

  it("does not take a deployment tool's placeholder for a parameter", () => {
    const findings = lintPaths({ "/${AWS::Region}/a": { get: {} }, "/${var.x}/a": { get: {} } });
    expect(findings.map(({ rule }) => rule)).toEqual(Array(2).fill("path-foreign-syntax"));
    expect(findings.map(({ help }) => help).join()).not.toMatch(/declare|\{/i);
  });

  it("keeps its spans within any text, and apart", () => {
    const parts = [..."/(){}[]<>:?#*$^\\.-a", "(?P<a>", "(?:", "(/", ":a", "%7B", "%7D", "{a}"];
    const keys = fc
      .array(fc.constantFrom(...parts), { maxLength: 14 })
      .map((k) => `/${k.join("")}`);
    const property = fc.property(keys, (key) => {
      const spans = lintPath(key)
        .filter(({ message }) => message.endsWith("fixed text."))
        .flatMap(({ span }) => [span.start, span.end]);
      const offsets = [0, ...spans, key.length];
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    });
    fc.assert(property, seeded(5000));
  });
});

describe("a query or a fragment", () => {
  const helpOf = (paths, version) => lintPaths(paths, version).map(({ help }) => help);

  it("is to be removed where nothing depends on it, with its characters", () => {
    expect(helpOf({ "/jars#a b": { put: {} }, "/lids": { put: {} } })).toEqual([
      "Remove the fragment.",
    ]);
  });

  it.each(["3.1.0", "3.2.0"])(
    "is not to be removed where it tells paths apart, in %s",
    (version) => {
      const paths = { "/jars#seal": { put: {} }, "/jars": { put: {} }, "/jars?all": { get: {} } };
      expect(helpOf(paths, version)).toEqual([
        expect.stringMatching(/^It alone tells this PUT from that of "\/jars"\. Merge them/),
        expect.stringMatching(/^It alone tells this path from .* both under "\/jars"/),
      ]);
    },
  );

  it("tells paths apart whose names differ", () => {
    expect(helpOf({ "/{a}#x": {}, "/{b}#y": {} }).join()).not.toContain("Remove");
  });
});

it.each(["query", "header"])("says that a path's name is declared in the %s", (location) => {
  const parameters = [{ name: "jar", in: location }];
  for (const item of [{ get: { parameters } }, { parameters, get: {} }]) {
    expect(lintPath("/jars/{jar}", item).map(({ message }) => message)).toEqual([
      `"jar" has no path parameter in GET: it is declared with "in: ${location}".`,
    ]);
  }
});

it("does not offer to encode a space at the end of a path", () => {
  expect(mend("/jars  ", lintPath("/jars  "))).toBe("/jars");
  expect(mend("/jam jars", lintPath("/jam jars"))).toBe("/jam%20jars");
});

it("offers a server's nearest variable as an edit", () => {
  const url = "https://{regoin}.example.org";
  const servers = [{ url, variables: { region: { default: "eu" } } }];
  const { findings } = lintDocument({ openapi: "3.1.0", servers });
  expect(mend(url, findings)).toBe("https://{region}.example.org");
});

describe("a name and a parameter that differ", () => {
  const operation = (...names) => ({ parameters: names.map(inPath) });

  it("are one finding when each is the only one left", () => {
    const item = { get: operation("shelf", "glass"), put: operation("glass", "shelf") };
    expect(lintPath("/{shelf}/{jar}", item).map(({ message }) => message)).toEqual([
      `"jar" has no path parameter in GET, PUT. "glass" is declared instead.`,
    ]);
  });

  it.each([
    ["/{jar}/{lid}", { get: operation("glass") }, 3],
    ["/{jar}", { get: operation("glass", "metal") }, 3],
    ["/{jar}", { get: operation("glass"), put: operation() }, 2],
  ])("are reported apart when %s leaves doubt", (key, item, count) => {
    expect(lintPath(key, item)).toHaveLength(count);
  });
});

describe("runtime expressions", () => {
  const lintComponents = (components) =>
    lintDocument({ openapi: "3.1.0", components }).findings.filter(
      ({ rule }) => rule === "runtime-expression",
    );
  const lintKey = (key) => lintComponents({ callbacks: { done: { [key]: {} } } });
  const lintValue = (jar) => lintComponents({ links: { next: { parameters: { jar } } } });

  it.each([
    ["{hookUri}", "{$request.body#/hookUri}"],
    ["{url}", "{$request.body#/url}"],
    ["{$hook-uri}", "{$request.body#/hook-uri}"],
    ["{{hookUri}}", "{$request.body#/hookUri}"],
    ["${hookUri}/done", "{$request.body#/hookUri}/done"],
    ["https://${host}/done", "https://{$request.body#/host}/done"],
    ["{hook.uri}/done", "{$request.body#/hook/uri}/done"],
    ["{$request.hookUri}", "{$request.body#/hookUri}"],
    ["{query.hookUri}", "{$request.query.hookUri}"],
    ["{request.body#/uri }", "{$request.body#/uri}"],
    ["{ $request.body#/uri }", "{$request.body#/uri}"],
    ["${request.body#/uri}", "{$request.body#/uri}"],
  ])("the callback key %s is mended as %s", (key, mended) => {
    const findings = lintKey(key);
    expect(findings).toHaveLength(1);
    expect(mend(key, findings)).toBe(mended);
    expect(lintKey(mended)).toEqual([]);
  });

  it.each([
    "$response",
    "$response.",
    "$respons.",
    "$response.bo",
    "$request.path",
    "$request.path.",
    "$request.query.",
    "$response.header.",
    "a/{$response.}",
  ])("%s is cut off", (value) => expect(lintValue(value)).toHaveLength(1));

  it.each(["$5.", "$filter", "$responses", "$response.body", "$response.body#"])(
    "%s is a right value",
    (value) => expect(lintValue(value)).toEqual([]),
  );
});
