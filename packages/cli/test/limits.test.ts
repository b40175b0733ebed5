import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { ERROR, schemaWith } from "./samples.ts";

const capped = { env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=64" } };
const messagesOf = (files) =>
  findings(folderWith(files), Object.keys(files), capped).map(({ message }) => message);
const lines = (count, write) =>
  Array.from({ length: count }, (_, index) => `${write(index)}\n`).join("");

it.each(["json", "yaml"])("%s may nest 1,000 deep and no deeper", (extension) => {
  const head = extension === "json" ? `{"openapi":"3.1.0","x":` : "openapi: 3.1.0\nx: ";
  const nest = (depth) =>
    `${head}${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}${extension === "json" ? "}" : ""}`;
  const refusal = "The file nests deeper than the limit of 1,000 levels.";
  const files = Object.fromEntries(
    [1000, 1001, 2_000_000].map((depth) => [`${depth}.${extension}`, nest(depth)]),
  );
  expect(messagesOf(files)).toEqual([refusal, refusal]);
});

it("refuses a file over 256 MB, but passes over other data of that size in a folder", () => {
  const folder = folderWith({ "api.json": `{"openapi":"3.1.0"}`, "data.json": "[]" });
  for (const name of ["api.json", "data.json"]) truncateSync(join(folder, name), 256 * 2 ** 20 + 1);
  expect(command(folder, [], capped)).toMatchObject({
    status: 2,
    stderr: "uri-template-lint: Cannot check api.json: it is larger than the limit of 256 MB.\n",
  });
});

it("pays for aliases once", () => {
  const schemas = lines(
    60,
    (n) => `  s${n + 1}: &s${n + 1} { allOf: [*s${n}, *s${n}], items: *s${n} }`,
  );
  const data = lines(60, (n) => `e${n + 1}: &e${n + 1} [*e${n}, *e${n}]`);
  const head = `${schemaWith("/")}e0: &e0 [a]\n${data}definitions:\n  s0: &s0 { format: uri-template, const: "{a" }\n`;
  const text = `${head}${schemas}  top: &top { allOf: [*s60], not: *top, default: *e60 }\n`;
  expect(messagesOf({ "a.yaml": text })).toEqual([`The expression "{a" is never closed.`]);
});

it("refuses merge keys that would outgrow the file", () => {
  const text = `openapi: 3.1.0\nm0: &m0 { k: 1 }\n${lines(5000, (n) => `m${n + 1}: &m${n + 1} { <<: *m${n}, k${n}: 1 }`)}`;
  expect(messagesOf({ "a.yaml": text })).toEqual([expect.stringContaining("than the limit")]);
});

it("checks a large file apart, and survives one that does not fit in memory", () => {
  const folder = folderWith({
    "a.yaml": `openapi: 3.1.0\nx:\n${"- [a]\n".repeat(1_500_000)}`,
    "b.yaml": `${ERROR}x: ${"a".repeat(3_000_000)}\n`,
  });
  const { status, stdout, stderr } = command(folder, ["-f", "compact"], capped);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^uri-template-lint: Cannot check a.yaml: memory ran out.*\n$/);
  expect(stdout).toMatch(/^b.yaml:3:6: error/);
});

it("needs memory for the largest file, not for all of them", () => {
  const filler = "a".repeat(500_000);
  const files = Object.fromEntries(
    Array.from({ length: 300 }, (_, n) => [
      `${n}.yaml`,
      `${schemaWith("/a/rather/long/path/{b")}x: ${filler}\n`,
    ]),
  );
  expect(messagesOf(files)).toHaveLength(300);
});
