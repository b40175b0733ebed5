import { Linter } from "eslint";
import { Linter as Linter9 } from "eslint9";
import { describe, expect, it } from "vitest";
import { readCases, unmark } from "./support/cases.ts";
import { lintCode, spanOf } from "./support/eslint.ts";

const cases = Object.values(readCases("source")).flat();
const isTypeScript = ({ code }) => /\b(?:as const|declare|type \w+ =|import \w+ =)/.test(code);

describe.each([
  ["ESLint 10, TypeScript", Linter, "file.tsx", cases],
  ["ESLint 10, JavaScript", Linter, "file.js", cases.filter((entry) => !isTypeScript(entry))],
  ["ESLint 9, TypeScript", Linter9, "file.tsx", cases],
  ["ESLint 9, JavaScript", Linter9, "file.js", cases.filter((entry) => !isTypeScript(entry))],
])("%s", (_, Host, filename, own) => {
  it.each(own)("$code", ({ code: marked, rules }) => {
    const { text: code, spans } = unmark(marked);
    const messages = lintCode(code, { filename, Host });
    const ids = messages.map(
      ({ ruleId, message }) => ruleId?.replace("uri-template/", "") ?? message,
    );
    expect(ids).toEqual(rules);
    expect(messages.map((message) => spanOf(code, message))).toEqual(spans);
  });
});
