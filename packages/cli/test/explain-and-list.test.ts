import { readFileSync } from "node:fs";
import { join } from "node:path";
import { REPORTED_RULES } from "@uri-template-lint/engine";
import { expect, it } from "vitest";
import { command, findings, folderWith, ROOT } from "../../../test-suite/test/support/hosts.ts";

const textOf = (path) => readFileSync(join(ROOT, path), "utf8");

it("--explain has a page for every rule and every diagnostic code", () => {
  const codes = textOf("packages/validator/src/types/diagnostics.ts").match(
    /(?<=\| ")[a-z-]+(?=")/g,
  );
  const pages = JSON.parse(textOf("packages/cli/dist/pages.json")).map(([name]) => name);
  expect(pages).toEqual(expect.arrayContaining([...codes, ...REPORTED_RULES.map(({ id }) => id)]));
});

it.each([
  ["path-identical", 0, /^path-identical\n.*Specification: .*\nFailing\n\n {4}openapi/s],
  ["unclosed-expression", 0, /^unclosed-expression\n.*error\[unclosed-expression\].*help/s],
  ["path-sintax", 2, /Did you mean "path-syntax"/],
])("--explain %s", (name, expected, text) => {
  const { status, stdout, stderr } = command(folderWith(), ["--explain", name]);
  expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(text)]);
});

it("--list shows each template once, and passes though one is broken", () => {
  const root = "openapi: 3.1.0\npaths:\n  /u/{user-id}: { $ref: part.yaml }\n";
  const part =
    "servers: [url: '/{v']\nget:\n  parameters: [{ name: user-id, in: path }, { name: q, in: query }]\n";
  const folder = folderWith({ "a.yaml": root, "b.yaml": root, "part.yaml": part });
  expect(findings(folder, ["--list"])).toMatchObject([
    { file: "a.yaml", line: 3, column: 3, kind: "path", text: "/u/{user-id}" },
    { file: "part.yaml", line: 1, kind: "server" },
    { file: "part.yaml", line: 2, method: "GET", template: "/u/{user%2Did}{?q}" },
    { file: "b.yaml", kind: "path" },
  ]);
  const { status, stdout } = command(folder, ["--list"]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^part\.yaml:2:1 +operation +GET \/u\/\{user%2Did\}\{\?q\}$/m),
  ]);
});
