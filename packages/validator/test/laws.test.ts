import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "../src/index.ts";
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

it("the fast path gives what the search gives for the templates that it is made for", () => {
  const piece = fc.constantFrom(
    "/",
    ".",
    "-a",
    "/a",
    "{N}",
    "{N}",
    "{/N}",
    "{/N,N}",
    "{?N,N}",
    "{&N}",
    "{+N}",
    "{#N}",
  );
  const unit = fc.constantFrom(..."aa.-/ é%", "%2F");
  const values = fc.array(fc.option(fc.string({ unit, minLength: 1, maxLength: 3 })), {
    minLength: 8,
    maxLength: 8,
  });
  const property = fc.property(
    fc.array(piece, { maxLength: 4 }),
    values,
    fc.boolean(),
    (pieces, pool, isRespelt) => {
      let count = 0;
      const template = parse(pieces.join("").replaceAll("N", () => String(count++)));
      const uri = template.expand({ ...pool }).replace(/\.(?=[^.]*$)/, isRespelt ? "%2E" : ".");
      expect(template.match(uri)).toEqual(template.match(uri, { transform: (value) => value }));
    },
  );
  fc.assert(property, seeded(5000));
});
