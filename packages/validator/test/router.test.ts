import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createRouter, parse } from "../src/index.ts";
import { seeded, templateWithValues } from "./arbitraries.ts";

const valuesOf = (text, uri, options) => createRouter([text], options).match(uri)?.values ?? null;

describe("a router", () => {
  it("gives each template back as it came, the first among equals", () => {
    const templates = [parse("/u/{a}"), "/u/{b}"];
    const router = createRouter(new Set(templates));
    expect(router.match("/u/1").template).toBe(templates[0]);
    expect(router.matchAll("/u/1").map(({ index }) => index)).toEqual([0, 1]);
    expect(createRouter([]).match("/")).toBeNull();
  });

  it("takes a URL", () => {
    expect(valuesOf("https://example.org/{a}", new URL("https://example.org/é"))).toEqual({
      a: "é",
    });
  });

  it("holds a template to its bound values", () => {
    const template = parse("/{x,y}").expandPartial({ x: 1 });
    expect([valuesOf(template, "/1,2"), valuesOf(template, "/3,2")]).toEqual([{ y: "2" }, null]);
  });

  it("keeps __proto__ as data", () => {
    const values = valuesOf("/{__proto__}{?m*}", "/abc?__proto__=b", { maps: ["m"] });
    expect(JSON.stringify(values)).toBe(`{"__proto__":"abc","m":{"__proto__":"b"}}`);
  });

  it.each([
    [() => createRouter("/a"), "list of templates"],
    [() => createRouter([null]), "must be a string"],
    [() => createRouter(["/{a-b}"]), "not allowed in a variable name"],
    [() => createRouter([parse("{!a}", { reservedOperators: true })]), "reserved"],
    [() => createRouter(["{?a*,b*}"], { maps: ["a", "b"] }), "left over"],
    [() => createRouter([], { maps: "a" }), `"maps"`],
    [() => createRouter([], { patterns: { id: "\\d+" } }), `pattern of "id"`],
    [() => createRouter([], { unknownQuery: "refuse" }), `"unknownQuery"`],
    [() => createRouter([], { decode: false }), `"decode"`],
    [() => createRouter([]).match(undefined), "string or a URL"],
  ])("says what is wrong with %s", (call, cause) => expect(call).toThrow(cause));

  it.each([
    ["/{a}-{b}-{c}-{d}!", `/!${"a-".repeat(100_000)}`],
    ["/{+a}/x/{+b}/x/{c}", `/${"x/".repeat(100_000)}`],
    ["/{a}-{b}-{id}-{c}", `/${"a-".repeat(100_000)}a`],
    ["/s?k={id}{&tag*}", `/s?${"k=a&tag=b&".repeat(100_000)}`],
  ])("comes to an end with %s", (text, uri) => {
    expect(valuesOf(text, uri, { patterns: { id: /\d+/ } })).toBeNull();
  });
});

describe("patterns", () => {
  const patterns = { id: /\d+|new/gm };

  it("hold for the whole decoded value, each time", () => {
    const router = createRouter(["/{id}"], { patterns });
    const uris = ["/12", "/12", "/%31", "/12a", "/renew", "/1%0Ax"];
    expect(uris.map((uri) => router.match(uri)?.values.id)).toEqual(["12", "12", "1", ...Array(3)]);
  });

  it("hold for each item, and in the query", () => {
    expect(valuesOf("{/id*}", "/1/2", { patterns })).toEqual({ id: ["1", "2"] });
    expect(valuesOf("{/id*}", "/1/b", { patterns })).toBeNull();
    expect(valuesOf("/{?id}", "/?id=b", { patterns })).toBeNull();
    expect(valuesOf("/{?id}", "/", { patterns })).toEqual({});
  });

  it("decide where a value ends, and which variable is left out", () => {
    expect(valuesOf("/{id}-{slug}", "/12-a-b", { patterns })).toEqual({ id: "12", slug: "a-b" });
    expect(valuesOf("/{id}-{slug}", `/12${"-a".repeat(50_000)}`, { patterns }).id).toBe("12");
    expect(valuesOf("{/id,tab}", "/posts", { patterns })).toEqual({ tab: "posts" });
    expect(valuesOf("/{name}{.id}", "/a.b", { patterns })).toEqual({ name: "a.b" });
  });

  it("win a tie, and else let the next template match", () => {
    const router = createRouter(["/{constructor}", "/{id}"], { patterns });
    expect([router.match("/1").index, router.match("/a").index]).toEqual([1, 0]);
  });
});

describe("decode", () => {
  it("gets the raw text of each value and item", () => {
    const decode = (raw, name) => `${name}:${raw}`;
    expect(valuesOf("/{a}{/b*}{?c}", "/%41é/%2f/%E9?c=+", { decode, plusAsSpace: true })).toEqual({
      a: "a:%41é",
      b: ["b:%2f", "b:%E9"],
      c: "c:+",
    });
  });

  it("may refuse a value, and cannot let one climb", () => {
    expect(valuesOf("/{a}", "/abc", { decode: () => undefined })).toBeNull();
    expect(valuesOf("/{a}", "/abc", { decode: JSON.parse })).toBeNull();
    expect(valuesOf("/{a}", "/%2E%2E", { decode: (raw) => raw })).toBeNull();
    expect(valuesOf("/{a}", "/Li4", { decode: atob })).toBeNull();
  });
});

describe("laws", () => {
  const word = fc.string({
    unit: fc.constantFrom(..."aB1 /?#&=,;:+%é😀"),
    minLength: 1,
    maxLength: 3,
  });
  const list = fc.array(word, { minLength: 1, maxLength: 3 });
  const map = fc.dictionary(word, word, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
  const optional = (value) => fc.option(value, { nil: undefined });
  // `{+x}` writes "?", "#" and triplets as they are, so its values have none.
  const path = word.map((text) => text.replace(/[?#%]/g, "/"));
  const piece = (text, ...values) => fc.tuple(fc.constant(text), fc.tuple(...values));
  const segment = fc.oneof(
    piece("/é"),
    piece("/{N}", word),
    piece("/{N}-{N}.x", word, word),
    piece("/{N,N}", word, word),
    piece("/{N*}", list),
    piece("/{M}", map),
    piece("/{N}{.N}", word, optional(word)),
    piece("/{N}{.N*}", word, optional(list)),
    piece("/{N}{;N,N*,M*}", word, optional(word), optional(list), optional(map)),
  );
  const tail = fc.oneof(
    piece(""),
    piece("{/N}", optional(word)),
    piece("{/N*}/end", optional(list)),
    piece("{/M*}", optional(map)),
    piece("/{+N}", path),
  );
  const query = fc.oneof(
    piece(""),
    piece("{?N,N*,M*}", optional(word), optional(list), optional(map)),
    piece("?k=1&l={N}{&N}{#N}", word, optional(word), optional(path)),
  );

  it("a router gives back the values that a template was expanded with", () => {
    const pieces = fc.tuple(fc.array(segment, { maxLength: 3 }), tail, query);
    const property = fc.property(pieces, fc.boolean(), ([segments, ...rest], isReversed) => {
      const all = [...segments, ...rest];
      const pool = all.flatMap(([, values]) => values);
      const names = [];
      const text = all
        .map(([written]) => written)
        .join("")
        .replace(/[NM]/g, (letter) => (names[names.length] = `${letter}${names.length}`));
      const values = Object.fromEntries(names.map((name, index) => [name, pool[index]]));
      let uri = parse(text).expand(values);
      if (isReversed)
        uri = uri.replace(/(?<=\?)[^#]*/, (all) => all.split("&").sort(byName).join("&"));
      const maps = names.filter((name) => name.startsWith("M"));
      expect(valuesOf(text, uri, { maps }), `${text} ${uri}`).toEqual(values);
    });
    const byName = (a, b) => b.split("=")[0].localeCompare(a.split("=")[0]);
    fc.assert(property, seeded(3000));
  });

  it("the fast path gives the first of all matches", () => {
    const step = fc.constantFrom(
      ...[
        "/a",
        "/a",
        "/b",
        "/",
        "/{N}",
        "/{N}",
        "/{id}",
        "/{N}.b",
        "/{+N}",
        "{/N}",
        "{/N*}",
        "{.N}",
        "{;N}",
      ],
    );
    const origin = fc.constantFrom("", "", "", "s://h", "S://H", "s://{N}");
    const template = fc
      .tuple(origin, fc.array(step, { maxLength: 3 }), fc.constantFrom("", "", "{?N}", "?k=1"))
      .map(([head, steps, end], count = 0) =>
        (head + steps.join("") + end).replaceAll("N", () => `v${count++}`),
      );
    const uris = fc
      .tuple(
        fc.constantFrom("", "", "", "s://h", "S://%48", "s://H"),
        fc.array(fc.constantFrom("/a", "/a", "/b", "/", "/%61", "/a.b", "/1", "/..", "/é", "/%"), {
          maxLength: 3,
        }),
        fc.constantFrom("", "", "?k=1", "?v0=a/b", "#/a"),
      )
      .map((parts) => parts.flat().join(""));
    let contested = 0;
    const property = fc.property(
      fc.array(template.filter(isRoutable), { minLength: 6, maxLength: 12 }),
      fc.array(uris, { minLength: 10, maxLength: 10 }),
      (templates, given) => {
        const router = createRouter(templates, { patterns: { id: /\d/ } });
        for (const uri of given) {
          const all = router.matchAll(uri);
          if (all.length > 1) contested++;
          expect(router.match(uri), uri).toEqual(all[0] ?? null);
          const alone = templates.filter((text) => valuesOf(text, uri, { patterns: { id: /\d/ } }));
          expect(all.length, uri).toBe(alone.length);
        }
      },
    );
    fc.assert(property, seeded(500));
    expect(contested).toBeGreaterThan(300);
  });

  it("no URI makes it throw, or gives a value that climbs", () => {
    const damage = fc.constantFrom(..."/?#&=,;.%\\ \ud800", "..", "/../", "%2e%2E", "%FF");
    let matches = 0;
    const cases = templateWithValues({ repeats: false }).filter(({ text }) => isRoutable(text));
    const property = fc.property(
      cases,
      fc.nat(40),
      damage,
      ({ text, values }, position, insert) => {
        const whole = parse(text).expand(values);
        const cut = position % (whole.length + 1);
        const found = valuesOf(text, whole.slice(0, cut) + insert + whole.slice(cut));
        if (found) matches++;
        for (const value of Object.values(found ?? {}).flat()) {
          expect(value.split(/[/\\]/)).not.toContain("..");
        }
      },
    );
    fc.assert(property, seeded(4000));
    expect(matches).toBeGreaterThan(500);
  });
});

function isRoutable(text) {
  try {
    return Boolean(createRouter([text]));
  } catch (error) {
    if (error.diagnostics?.[0].code !== "ambiguous-variables") throw error;
    return false;
  }
}
