import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { advise, isValid, parse, UriTemplateError, validate } from "../src/index.ts";
import { seeded } from "./arbitraries.ts";
import { isTemplate } from "./naive-abnf.ts";

const atom = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(..."{{{}}}aaZ019_..,,::**%+#/;?&=!@|-' ", "%4a", "{a}") },
  fc.nat(0x10ffff).map((point) => String.fromCodePoint(point)),
  fc.nat(0x17f).map((point) => String.fromCodePoint(point)),
);
const varspec = fc.constantFrom("a", "a.b", "%41", "a*", "a:1", "a:9999", "_0");
const expression = fc
  .tuple(fc.constantFrom("", ..."+#./;?&=,!@|"), fc.array(varspec, { minLength: 1, maxLength: 3 }))
  .map(([operator, list]) => `{${operator}${list.join(",")}}`);
const nearlyValid = fc
  .tuple(
    fc.string({ unit: fc.oneof(expression, fc.constant("/p")), maxLength: 3 }),
    fc.nat(30),
    atom,
    fc.nat(2),
  )
  .map(([text, at, insert, cut]) =>
    cut === 2 ? text : text.slice(0, at) + insert + text.slice(at + cut),
  );
const texts = fc.oneof(fc.string({ unit: atom, maxLength: 8 }), nearlyValid);
const options = fc.record({
  level: fc.constantFrom(1, 2, 3, 4, 4, undefined),
  reservedOperators: fc.boolean(),
});

describe("the scanner and its fast path", () => {
  it("agree with a naive reading of the ABNF", () => {
    const verdicts = { true: 0, false: 0 };
    const property = fc.property(texts, options, (text, given) => {
      const expected = isTemplate(text, given);
      verdicts[expected]++;
      expect(isValid(text, given)).toBe(expected);
      expect(validate(text, given).length === 0).toBe(expected);
    });
    fc.assert(property, seeded(20_000));
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(3000);
  });

  it("agree with it on every ASCII character in every place, and at each edge of Unicode", () => {
    const edges = [0xa0, 0xd800, 0xe000, 0xf900, 0xfdd0, 0xfdf0, 0xfff0, 0xe1000];
    const planes = Array.from({ length: 17 }, (_, plane) => plane * 0x10000 + 0xfffe);
    const points = [
      ...Array(128).keys(),
      ...[...edges, ...planes].flatMap((at) => [at - 1, at, at + 1]),
    ];
    for (const character of points.map((point) => String.fromCodePoint(point))) {
      for (const shape of ["X", "{X}", "{Xa}", "{aX}", "{aXb}", "{a:X}", "{a:1X}", "%XX", "{a}X"]) {
        const text = shape.replaceAll("X", () => character);
        expect(isValid(text), JSON.stringify(text)).toBe(isTemplate(text, {}));
      }
    }
  });
});

describe("diagnostics", () => {
  it("are in order, lie within the text, and show nothing invisible", () => {
    const property = fc.property(texts, (text) => {
      let previous = 0;
      for (const { start, end, message, help } of [...validate(text), ...advise(text)]) {
        expect(previous <= start && start < end && end <= text.length).toBe(true);
        expect(message + help).not.toMatch(/\p{C}/u);
        previous = start;
      }
    });
    fc.assert(property, seeded(10_000));
  });

  it("have safe suggestions that only drop white space", () => {
    let count = 0;
    const property = fc.property(texts, (text) => {
      for (const { suggestion } of validate(text).filter((found) => found.suggestion?.safe)) {
        count++;
        expect(suggestion.text).toBe(text.slice(suggestion.start, suggestion.end).trim());
      }
    });
    fc.assert(property, seeded(10_000));
    expect(count).toBeGreaterThan(5);
  });

  it("have suggestions that change the text, and come to an end", () => {
    const token = fc.constantFrom(
      ..."{{}}<>()?&=:*$/,. a",
      "id",
      "int",
      "{{",
      "}}",
      "...",
      "｛",
      "?P",
    );
    const property = fc.property(fc.string({ unit: token, maxLength: 10 }), (given) => {
      const seen = new Set();
      for (let text = given; text !== undefined;) {
        expect(seen.has(text) || seen.size > 50).toBe(false);
        seen.add(text);
        const found = [...validate(text), ...advise(text)];
        expect(found.length > 0 || isValid(text)).toBe(true);
        const edit = found.find(({ suggestion }) => suggestion)?.suggestion;
        text = edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      }
    });
    fc.assert(property, seeded(3000));
  });

  it("name an invisible character by its code point", () => {
    expect(validate("{a\u200b}")[0].message).toContain("U+200B");
    expect(validate("\u001b")[0].message).toContain("U+001B");
  });

  it("come with the error that parse throws", () => {
    expect(() => parse("/{a")).toThrow(UriTemplateError);
    expect(() => parse("/{a")).toThrow(expect.objectContaining({ diagnostics: validate("/{a") }));
  });
});

describe("any input", () => {
  it.each([undefined, null, 5, {}, ["{a}"], Symbol.iterator])("%s is no template", (value) => {
    expect(isValid(value)).toBe(false);
    expect(validate(value).map(({ code }) => code)).toEqual(["not-a-string"]);
    expect(advise(value)).toEqual([]);
  });

  it.each(["a", "{a}", "%20", "é", "{?a}", "/:a", "%7Ba%7D"])(
    "a million of %s are valid",
    (unit) => {
      const text = unit.repeat(1_000_000);
      expect(isValid(text)).toBe(true);
      expect(advise(text).length).toBeLessThanOrEqual(100);
    },
  );

  it.each(["{", "}", "{a", "{a,", "%", " ", "{{a}}", "{a:", "{ ", "<"])(
    "a million of %s are not",
    (unit) => {
      for (const text of [unit.repeat(1_000_000), `{${unit.repeat(1_000_000)}}`]) {
        expect(isValid(text)).toBe(false);
        expect(validate(text).length).toBeLessThanOrEqual(100);
      }
    },
  );
});

it("parts cover the text, each with its span", () => {
  expect(parse("/a{?b:2,c*}").parts).toEqual([
    { type: "literal", text: "/a", start: 0, end: 2 },
    {
      type: "expression",
      operator: "?",
      start: 2,
      end: 11,
      variables: [
        { name: "b", prefix: 2, explode: false, start: 4, end: 7 },
        { name: "c", prefix: undefined, explode: true, start: 8, end: 10 },
      ],
    },
  ]);
});
