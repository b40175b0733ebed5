import { expect, it } from "vitest";
import { Source } from "../src/bundled.ts";
import { locate } from "../src/syntax/locate.ts";

const OUT_OF_REACH = { $ref: "tag:unknown" };

it.each([
  ["a:\n  b: {\n    c: 1\n  }", { b: { c: 1 } }],
  ["a:\n  - b: [\n  1, # one\n\t2\n]", [{ b: [1, 2] }]],
  [`a:\n  b: {\n  "c": "x\n  y", 'd':\n e\n  }`, { b: { c: "x y", d: "e" } }],
  [`a:\n  b: "one\n\ntwo \\\nthree"`, { b: "one\ntwo three" }],
  ["a:\n  b: &x !!str 'it''s\n  so'#note", { b: "it's so" }],
  ["a: [\u00a0b, \u3000,\n]", ["\u00a0b", "\u3000"]],
  ["a: [it's, http://b#c]#note", ["it's", "http://b#c"]],
  [
    `a:\n  b: |\n    "open [\n  c: it\n    "goes [on\n  d: [\n  ]`,
    { b: `"open [\n`, c: `it "goes [on`, d: [] },
  ],
  [`a:\n- >\n  {\n- "b": [\n  ]`, ["{\n", { b: [] }]],
  ["a:\n  <<: !include b.yaml\n  c: 1", { ...OUT_OF_REACH, c: 1 }],
  ["x: &x !include b.yaml\ny: &y {}\na: { <<: [*y, *x] }", OUT_OF_REACH],
])("reads %j", (head, expected) => {
  for (const eol of ["\n", "\r\n"]) {
    const text = `${head}\nz: last\n`.replaceAll("\n", eol);
    const [document] = new Source("/a.yaml", text).documents;
    expect(document.value.a).toEqual(expected);
    expect(locate(document, ["z"], "value").token.start).toBe(text.indexOf("last"));
  }
});

it.each([
  ["a: [1,\nb: 2\n", 2],
  [`a: "open\nb: 1\nc: "d"\n`, 2],
  [`a: "open\n---\nb: "\n`, 2],
  ["a:\n  b: [c\nd]\n", 3],
  ["a:\n  b: [\n  ]\nc: 1\n d: 2\n", 5],
  ["a:\n  b: [\n  }\n", 3],
  ["a: { <<: 1 }\n", 1],
])("still refuses %j, at line %i", (text, line) => {
  const { fault, lines } = new Source("/a.yaml", text);
  expect(lines.range(fault.span).line).toBe(line);
});
