import { describe, expect, it } from "vitest";
import { HOSTS, lintCode, SOURCE_CASES, spanOf } from "./support/eslint.ts";

const runs = Object.entries(HOSTS).flatMap(([name, Host]) => [
  [`${name}, TypeScript`, Host, "file.tsx", SOURCE_CASES],
  [`${name}, JavaScript`, Host, "file.js", SOURCE_CASES.filter(({ typescript }) => !typescript)],
]);

describe.each(runs)("%s", (_, Host, filename, cases) => {
  it.each(cases)("$code", ({ code, spans, rules, never }) => {
    const messages = lintCode(code, { filename, Host });
    const ids = messages.map(
      ({ ruleId, message }) => ruleId?.replace("uri-template/", "") ?? message,
    );
    expect(ids).toEqual(rules);
    expect(messages.map((message) => spanOf(code, message))).toEqual(spans);
    if (never) expect(JSON.stringify(messages)).not.toContain(never);
  });
});
