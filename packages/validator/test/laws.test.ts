import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "../src/index.ts";
import { matchPlain, toPlain } from "../src/match/plain.ts";
import { canonical, seeded, templateWithValues } from "./arbitraries.ts";

describe.each([
  ["distinct variables", templateWithValues({ repeats: false })],
  ["repeated variables", templateWithValues({ repeats: true })],
])("with %s", (_, cases) => {
  it("a partial expansion, completed, equals the full one", () => {
    const property = fc.property(cases, fc.nat(4095), ({ text, values }, mask) => {
      const pairs = Object.entries(values);
      const first = Object.fromEntries(pairs.filter((_, index) => mask & (1 << index)));
      const rest = Object.fromEntries(pairs.filter(([name]) => !(name in first)));
      const template = parse(text);
      const uri = template.expandPartial(first).expand(rest);
      // A "?" or "#" from `{+x}` moves the query, and with it the place where order is free.
      fc.pre(!/\{\+.*\{\?/.test(text) || uri === template.expand(values));
      expect(canonical(uri)).toEqual(canonical(template.expand(values)));
    });
    fc.assert(property, seeded(3000));
  });

  it("every expansion matches, and the match expands to it", () => {
    const property = fc.property(cases, ({ text, values }) => {
      const template = parse(text);
      const uri = template.expand(values);
      const matched = template.match(uri);
      expect(matched, uri).not.toBeNull();
      expect(canonical(template.expand(matched))).toEqual(canonical(uri));
    });
    fc.assert(property, seeded(3000));
  });

  it("a damaged URI either does not match or is what its match expands to", () => {
    const damage = fc.tuple(fc.nat(40), fc.constantFrom("", ..."/?#&=,;@a%", "%2F", "&v0=1"));
    let matches = 0;
    const property = fc.property(cases, damage, ({ text, values }, [position, insert]) => {
      const template = parse(text);
      const whole = template.expand(values);
      const cut = position % (whole.length + 1);
      const uri = whole.slice(0, cut) + insert + whole.slice(cut + (position % 2));
      const matched = template.match(uri);
      if (!matched) return;
      matches++;
      expect(canonical(template.expand(matched))).toEqual(canonical(uri));
    });
    fc.assert(property, seeded(3000));
    expect(matches).toBeGreaterThan(500);
  });

  it("the fast path gives what the search gives", () => {
    const property = fc.property(cases, ({ text, values }) => {
      const template = parse(text);
      const uri = template.expand(values);
      expect(template.match(uri)).toEqual(template.match(uri, { transform: (value) => value }));
    });
    fc.assert(property, seeded(2000));
  });
});

describe("for the templates that the fast path is made for", () => {
  const step = fc.constantFrom(
    ...["/", ".", "-a", "/a", ",", "=", ";", "#", "{N}", "{N}", "/{N}", "{N*}", "{N,N}", "{+N}"],
    ...["{/N}", "{/N,N}", "{/N*}", "{/N,N*}", "{.N}", "{.N*}", "{;N,N}", "{;N*}"],
  );
  const opener = fc.constantFrom("{?N,N}", "{?N,N*}", "{?N*,N}", "{?N*,N*}", "?k=1", "?k={N}");
  const more = fc.constantFrom("{&N}", "{&N*}", "&l=1,2", "&m={N}", "{#N}");
  const query = fc.oneof(fc.constant([]), fc.tuple(opener, fc.array(more, { maxLength: 2 })));
  const unit = fc.constantFrom(..."aaa1.-/ é%,=", "%2F");
  const word = fc.string({ unit, minLength: 1, maxLength: 3 });
  const value = fc.oneof(
    { weight: 4, arbitrary: word },
    { weight: 3, arbitrary: fc.array(word, { maxLength: 3 }) },
    fc.dictionary(word, word, { maxKeys: 2 }),
    fc.constantFrom("", undefined),
  );
  const extras = ["&z=1", "&v1=a:b", "&v2", "%2E", "%76", ..."/?&=,;.#%"];
  const cases = fc.record({
    pieces: fc.tuple(fc.array(step, { maxLength: 3 }), query),
    pool: fc.array(value, { minLength: 10, maxLength: 10 }),
    turn: fc.nat(3),
    damage: fc.option(fc.tuple(fc.nat(30), fc.constantFrom(...extras)), { freq: 2 }),
    options: fc.record({ ignoreUnknownQuery: fc.boolean(), spanSegments: fc.boolean() }),
  });

  it("it gives what the search gives, for lists and for a query in any order", () => {
    const taken = { lists: 0, maps: 0, reordered: 0 };
    const property = fc.property(cases, ({ pieces, pool, turn, damage, options }) => {
      let count = 0;
      const template = parse(
        pieces
          .flat(2)
          .join("")
          .replaceAll("N", () => `v${count++}`),
      );
      const whole = template.expand(pool);
      const turned = whole.replace(/(?<=\?)[^#]+/, (text) => {
        const parameters = text.split("&");
        return [...parameters.splice(turn), ...parameters].join("&");
      });
      const cut = turned.length - ((damage?.[0] ?? 0) % (turned.length + 1));
      const uri = turned.slice(0, cut) + (damage?.[1] ?? "") + turned.slice(cut);

      // A hook sends a match to the search.
      const searched = template.match(uri, { ...options, transform: (found) => found });
      const entries = (values) => values && Object.entries(values);
      expect(entries(template.match(uri, options)), `${template} ${uri}`).toEqual(
        entries(searched),
      );

      const plain = toPlain(template.parts);
      const found = Object.values((plain && matchPlain(plain, uri, false)) ?? {});
      if (found.some(Array.isArray)) taken.lists++;
      if (found.some((item) => item.constructor === Object)) taken.maps++;
      if (found.length > 0 && turned !== whole) taken.reordered++;
    });
    fc.assert(property, seeded(6000));
    expect(Math.min(...Object.values(taken))).toBeGreaterThan(50);
  });
});
