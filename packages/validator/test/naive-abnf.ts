// RFC 6570's ABNF as combinators that try every reading. It shares nothing with the scanner.
// A rule takes code points and a position, and gives each position at which it could end.
const range =
  (low, high = low) =>
  (points, at) =>
    points[at] >= low && points[at] <= high ? [at + 1] : [];
const or =
  (...rules) =>
  (points, at) =>
    rules.flatMap((rule) => rule(points, at));
const then =
  (...rules) =>
  (points, at) =>
    rules.reduce((ends, rule) => [...new Set(ends.flatMap((end) => rule(points, end)))], [at]);
const optional = (rule) => or(then(), rule);
const many = (rule) => (points, at) => optional(then(rule, many(rule)))(points, at);
const anyOf = (text) => or(...[...text].map((character) => range(character.charCodeAt(0))));
const ranges = (text) =>
  or(...text.split(" ").map((pair) => range(...pair.split("-").map((hex) => parseInt(hex, 16)))));

const DIGIT = ranges("30-39");
const HEXDIG = or(DIGIT, anyOf("ABCDEFabcdef"));
const pctEncoded = then(anyOf("%"), HEXDIG, HEXDIG);
const ucschar = ranges(
  "A0-D7FF F900-FDCF FDF0-FFEF 10000-1FFFD 20000-2FFFD 30000-3FFFD 40000-4FFFD 50000-5FFFD " +
    "60000-6FFFD 70000-7FFFD 80000-8FFFD 90000-9FFFD A0000-AFFFD B0000-BFFFD C0000-CFFFD " +
    "D0000-DFFFD E1000-EFFFD",
);
const iprivate = ranges("E000-F8FF F0000-FFFFD 100000-10FFFD");
const literals = or(
  ranges("21 23-24 26-3B 3D 3F-5B 5D 5F 61-7A 7E"),
  ucschar,
  iprivate,
  pctEncoded,
);
const varchar = or(ranges("41-5A 61-7A"), DIGIT, anyOf("_"), pctEncoded);
const varname = then(varchar, many(then(optional(anyOf(".")), varchar)));
const maxLength = then(ranges("31-39"), optional(DIGIT), optional(DIGIT), optional(DIGIT));
const modifier = or(then(anyOf(":"), maxLength), anyOf("*"));

export function isTemplate(text, { level = 4, reservedOperators = false }) {
  const operators = ["", "+#", "./;?&", reservedOperators ? "=,!@|" : ""].slice(0, level).join("");
  const varspec = level === 4 ? then(varname, optional(modifier)) : varname;
  const list = level >= 3 ? then(varspec, many(then(anyOf(","), varspec))) : varspec;
  const expression = then(anyOf("{"), optional(anyOf(operators)), list, anyOf("}"));
  const points = Array.from(text, (character) => character.codePointAt(0));
  return many(or(literals, expression))(points, 0).includes(points.length);
}
