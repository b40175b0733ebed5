import { advise, isValid, parse, validate } from "@uri-template-lint/validator";
import { describe, expect, it } from "vitest";
import { applyEdit, readCases, unmark } from "./support/cases.ts";
import { readPage } from "./support/markdown.ts";

const cases = readCases("syntax");

function expectDiagnostics(check, { marked, codes, repaired, safe = false }) {
  const { text, spans } = unmark(marked);
  const found = check(text);
  expect(found.map(({ code }) => code)).toEqual(codes);
  expect(found.map(({ start, end }) => [start, end])).toEqual(spans);
  for (const { message, help, suggestion } of found) {
    expect(`${message} ${help}`).toMatch(/^[^\p{C}]+\. [^\p{C}]+\.$/u);
    expect(suggestion?.safe ?? false).toBe(safe);
  }
  if (repaired !== undefined) expect(applyEdit(text, found[0].suggestion)).toBe(repaired);
}

/** Follows the first suggestion until nothing is left to say. */
function mend(text) {
  const [first] = [...validate(text), ...advise(text)];
  return first ? mend(applyEdit(text, first.suggestion)) : text;
}

describe("the validator", () => {
  it.each(cases.valid)("accepts $text", ({ text, level, variables = [] }) => {
    expect(validate(text)).toEqual([]);
    expect(isValid(text, { level })).toBe(true);
    expect(level > 1 && isValid(text, { level: level - 1 })).toBe(false);
    const template = parse(text);
    expect([template.level, template.variables, String(template)]).toEqual([
      level,
      variables,
      text,
    ]);
  });

  it.each(cases.invalid)("explains $marked", (entry) => {
    expect(isValid(unmark(entry.marked).text)).toBe(false);
    expectDiagnostics(validate, entry);
  });

  it.each(cases.suspicious)("advises on $marked", (entry) => expectDiagnostics(advise, entry));

  it.each(Object.entries(cases.meant))("mends %s to %s", (text, meant) => {
    expect(mend(text)).toBe(meant);
  });

  it("says in the help when the edit takes a separator with it", () => {
    expect(validate("/u/{id?}")[0].help).toBe(`Write "{/id}" without the "/" before it.`);
  });

  it("mends the table of the manual as it says", () => {
    const page = readPage("docs/diagnostics.md");
    const rows = [...page.matchAll(/^\| [^`|]+\| `(.+?)` +\| `(.+?)` +\|$/gm)];
    expect(rows).not.toEqual([]);
    for (const [, text, meant] of rows) expect(mend(text)).toBe(meant);
  });

  it.each(cases.unclear)("explains %s, and offers no edit", (text) => {
    expect(validate(text).map(({ suggestion }) => suggestion)).toEqual([undefined]);
  });

  it.each(cases.innocent)("has nothing against %s", (text) => {
    expect([validate(text), advise(text)]).toEqual([[], []]);
  });

  it.each(cases.aboveLevel)("finds $marked above level $level", ({ marked, level }) => {
    expectDiagnostics((text) => validate(text, { level }), { marked, codes: ["level-exceeded"] });
    expect(isValid(unmark(marked).text, { level: level + 1 })).toBe(true);
  });
});
