// Positions and fixes, in every way that YAML and JSON can spell a string.
import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "../../validator/test/arbitraries.ts";
import { applyFixes, Source } from "../src/bundled.ts";
import { toFix } from "../src/fix/edit.ts";
import { locate } from "../src/syntax/locate.ts";
import { rawSpan } from "../src/syntax/raw-span.ts";

/** A piece is its raw text and what that spells. */
const same = (text) => [...text].map((character) => [character, character]);
const WORD = same("ab{}/é😀\u00a0");
const ESCAPES = [
  ["\\ ", " "],
  ["\\t", "\t"],
  ["\\n", "\n"],
  ["\\\\", "\\"],
  ['\\"', '"'],
  ["\\/", "/"],
  ["\\x7b", "{"],
  ["\\u0020", " "],
  ["\\U0001F600", "😀"],
  ["\\_", "\u00a0"],
];
const FOLDS = [
  ["\n   ", " "],
  ["  \n    ", " "],
  ["\n\n   ", "\n"],
  ["\n \n\n   ", "\n\n"],
];
const SPACES = same(" \t").map((piece) => [piece]);
const alone = (pieces) => pieces.map((piece) => [piece]);
const WRAP = ["\\\n   ", ""];
const BREAK = ["\n   ", "\n"];

/** Units are words, with one of the `gaps` or nothing between each two. */
const STYLES = {
  plain: { open: "", close: "", units: WORD, gaps: [...SPACES, ...alone(FOLDS)] },
  single: {
    open: "'",
    close: "'",
    units: [...WORD, ["''", "'"], ...same('\\"#')],
    gaps: [...SPACES, ...alone(FOLDS)],
  },
  double: {
    open: '"',
    close: '"',
    units: [...WORD, ...ESCAPES],
    gaps: [
      ...SPACES,
      ...alone(FOLDS),
      [WRAP],
      [[" ", " "], WRAP],
      [WRAP, ["\\ ", " "], [" ", " "]],
    ],
  },
  "double, with no indentation": {
    open: '"',
    close: '"',
    units: [...WORD, ...ESCAPES],
    gaps: [[["\n", " "]], [["\\\n", ""]]],
  },
  json: {
    open: '"',
    close: '"',
    units: [...WORD, ...ESCAPES.slice(1, 6), ["\\u007b", "{"]],
    gaps: [same(" ")],
  },
  literal: {
    open: "|-\n   ",
    close: "",
    units: [...WORD, ...same("'\"#\\")],
    gaps: [...SPACES, [BREAK], [[" ", " "], BREAK, [" ", " "]], [["\n\n   ", "\n\n"]]],
  },
  folded: {
    open: ">-\n   ",
    close: "",
    units: WORD,
    gaps: [...SPACES, [FOLDS[0]], [[" ", " "], FOLDS[0]], [FOLDS[2]]],
  },
};

function scalars(name) {
  const { open, close, units, gaps } = STYLES[name];
  const step = fc.tuple(
    fc.oneof(fc.constant([]), fc.constantFrom(...gaps)),
    fc.constantFrom(...units),
  );
  return fc
    .tuple(fc.array(step, { maxLength: 8 }), fc.constantFrom("\n", "\r\n", "\r"))
    .map(([steps, eol]) => {
      const [head, tail] = name === "json" ? ['{"k": ', "}"] : ["k: ", "\nz: 1\n"];
      let [text, string] = [`${head}${open}`.replaceAll("\n", eol), ""];
      const pieces = [["a", "a"], ...steps.flatMap(([gap, unit]) => [...gap, unit])].map(
        ([raw, spelled]) => {
          const piece = { raw: raw.replaceAll("\n", eol), at: text.length, start: string.length };
          text += piece.raw;
          string += spelled;
          return { ...piece, end: string.length };
        },
      );
      return {
        text: text + close + tail.replaceAll("\n", eol),
        string,
        pieces: pieces.filter(({ start, end }) => end > start),
      };
    });
}

const read = (content) => new Source("/a", content).documents[0];

it.each(Object.keys(STYLES))("each character of a %s string is found", (name) => {
  const property = fc.property(scalars(name), ({ text, string, pieces }) => {
    const located = locate(read(text), ["k"], "value");
    expect(located.string).toBe(string);
    for (const { raw, at, start, end } of pieces) {
      const lineEnd = raw.search(/[\r\n]/);
      const expected =
        lineEnd < 0
          ? { start: at, end: at + raw.length }
          : { start: at + lineEnd, end: at + lineEnd + 1 };
      expect(rawSpan(text, located, { start, end })).toEqual(expected);
    }
  });
  fc.assert(property, seeded(300));
});

it.each(Object.keys(STYLES))("an edit of a %s string changes just that", (name) => {
  const replacements = fc.constantFrom("", "x", "{x}", "'", '"', "\\", "%20");
  const property = fc.property(
    scalars(name),
    fc.nat(),
    fc.nat(2),
    replacements,
    (scalar, pick, length, replacement) => {
      const { text, string, pieces } = scalar;
      const first = pick % pieces.length;
      const covered = pieces.slice(first, first + length);
      const { start } = pieces[first];
      const suggestion = {
        start,
        end: covered.at(-1)?.end ?? start,
        text: replacement,
        safe: false,
      };
      const fix = toFix(text, locate(read(text), ["k"], "value"), suggestion);
      const mended = string.slice(0, start) + replacement + string.slice(suggestion.end);
      // A fold, or a block's indentation, can make an edit impossible. An escaped line break cannot.
      const isOneLine =
        !/[|>]/.test(STYLES[name].open) && !pieces.some(({ raw }) => /[\r\n]/.test(raw));
      if (isOneLine) expect(fix).toBeDefined();
      if (fix) expect(read(applyFixes("/a", text, [fix])).value.k).toBe(mended);
    },
  );
  fc.assert(property, seeded(500));
});

it.each([
  ["k: { v: /a/:id }", "{id}", `k: { v: "/a/{id}" }`],
  ["k:\n  v: /a/:id", "{id}", "k:\n  v: /a/{id}"],
  ["k:\n  v: /a/:id", " #", `k:\n  v: "/a/ #"`],
])("%j gets quotes only if %j needs them", (text, replacement, expected) => {
  const fix = toFix(text, locate(read(text), ["k", "v"], "value"), {
    start: 3,
    end: 6,
    text: replacement,
  });
  expect(new TextDecoder().decode(applyFixes("/a", text, [fix]))).toBe(expected);
});
