// A line that is being typed seldom parses. These are the few ways to finish it.
import type { Edit } from "../files/encoding.ts";
import { insertion, startOfLine, textAt } from "./edited.ts";

/** Longer lines are generated, and the search for their quotes would be slow. */
const REACH = 2000;

/** A string that begins where a key or a value can. Its closing quote may be missing. */
const QUOTED = /(?<=^|[\s:,[{])(?:"(?:[^"\\]|\\.)*(")?|'(?:[^']|'')*(')?)/g;

/** Indentation, the dashes of YAML's lists, and a key if there is one. */
const BEFORE_VALUE = /^\s*(?:- +)*(?:[^{\s].*?: +)?/;

/** Sets of edits at or after the cursor, or at the start of its value. The likeliest is first. */
export function repairsAt(text: string, offset: number): Edit[][] {
  const start = startOfLine(text, offset);
  const rest = textAt(/[^\r\n]*/y, text, offset).trimEnd();
  const end = offset + rest.length;
  if (end - start > REACH) return [[]];
  const line = text.slice(start, end);
  const endings = (at: number, texts: readonly string[]): Edit[][] =>
    texts.map((ending) => [insertion(at, ending)]);

  for (const { 0: string, 1: double, 2: single, index } of line.matchAll(QUOTED)) {
    const [first, last] = [start + index, start + index + string.length];
    if (first >= offset || last < offset) continue;
    const followers = ["", ",", ": {}", ": {},"];
    if (double ?? single) {
      if (last > offset) return endings(last, last === end ? followers : [""]);
    } else {
      const closed = followers.map((follower) => string.charAt(0) + follower);
      return [...endings(offset, closed), ...(end > offset ? endings(end, closed) : []), []];
    }
  }
  // Outside its strings, JSON has no templates.
  if (/^\s*(?:[[{]|\/[/*])/.test(text)) return [];
  const value = start + (BEFORE_VALUE.exec(line)?.[0].length ?? 0);
  // YAML reads a value that begins with a brace as a map.
  if (text[value] === "{" && value < offset) return [[insertion(value, "'"), insertion(end, "'")]];
  return endings(end, ["", ":"]);
}
