import { rules } from "@uri-template-lint/documents";
import { expect, it } from "vitest";
import { command, ROOT } from "../../../test-suite/test/support/hosts.ts";

it.each([
  [["check", "/u/{id}{?page}"], 0, "Valid, level 3. Variables: id, page.\n"],
  [["check", ""], 0, "Valid, level 1. No variables.\n"],
  [["check", "--reserved-operators", "{!a}"], 0, "Valid, level 4. Variables: a.\n"],
  [["check", "/u/:id"], 0, expect.stringMatching(/^warning\[colon-parameter].*\nValid, level 1/s)],
  [["check", "/u/{id"], 1, expect.stringContaining(" | /u/{id\n |    ^^^\n")],
  [["check", "{a*}", "--level", "3"], 1, expect.stringContaining("error[level-exceeded]")],
  [["expand", "/u/{id}{?tag*}", "id=a=b", "tag=1", "tag=2"], 0, "/u/a%3Db?tag=1&tag=2\n"],
  [["expand", "{?m*,n}", `{"m":{"a":1},"n":0}`], 0, "?a=1&n=0\n"],
  [["match", "/u/{id}{?page}", "/u/a%20b"], 0, `{\n  "id": "a b"\n}\n`],
  [
    ["match", "/{p*}", "/a/b?x=1", "--span-segments", "--ignore-unknown-query"],
    0,
    `{\n  "p": "a/b"\n}\n`,
  ],
])("%j", (args, status, stdout) => {
  expect(command(ROOT, args)).toEqual({ status, stdout, stderr: "" });
});

it.each([
  [["expand", "/{a"], 1, "never closed"],
  [["expand", "/{a}", "--strict"], 1, `"a" has no value`],
  [["expand", "/{a}", "a"], 2, "name=value"],
  [["expand", "/{a}", "{a:1}"], 2, "is not JSON"],
  [["match", "/{a}", "/a/b"], 1, "does not match"],
  [["check"], 2, "missing required argument"],
])("%j fails", (args, status, cause) => {
  expect(command(ROOT, args)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

it("check has a JSON form", () => {
  const { stdout } = command(ROOT, ["check", "-f", "json", "{+a}"]);
  expect(JSON.parse(stdout)).toEqual({
    valid: true,
    level: 2,
    variables: ["a"],
    diagnostics: [],
    advice: [],
  });
});

it("--help names every rule and the exit codes", () => {
  const { status, stdout } = command(ROOT, ["--help"]);
  expect(status).toBe(0);
  for (const text of [...rules.map(({ id }) => id), "Exit codes"]) expect(stdout).toContain(text);
});
