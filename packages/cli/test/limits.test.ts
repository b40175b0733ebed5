import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import {
  COMMAND,
  command,
  findings,
  folderWith,
  node,
} from "../../../test-suite/test/support/hosts.ts";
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

it("refuses a small root whose referenced file does not fit in memory", () => {
  const folder = folderWith({
    "a.yaml": "openapi: 3.1.0\npaths:\n  /a: { $ref: huge.txt }\n",
    "huge.txt": `x:\n${"- [a]\n".repeat(1_500_000)}`,
  });
  expect(command(folder, [], capped)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^uri-template-lint: Cannot check a.yaml: memory ran out.*\n$/),
  });
});

it("gives the same report with threads as without", () => {
  const files = { "shared.txt": "servers: [url: '/{v']\n" };
  for (let n = 100; n < 160; n++)
    files[`${n}.yaml`] = `${ERROR}${n % 7 === 0 ? "  /b: { $ref: shared.txt }\n" : ""}`;
  const folder = folderWith(files);
  // A fast clock makes the run seem long. The main thread then waits, so that workers get their turn.
  const pretend = (
    step,
  ) => `data:text/javascript,import os from "node:os";import m from "node:module";
    import {isMainThread} from "node:worker_threads";os.availableParallelism=()=>3;m.syncBuiltinESMExports();
    let t=0;Date.now=()=>t+=${step};
    if(isMainThread)process.on("worker",(w)=>w.on("message",({size})=>console.error(size)));
    const claim=Atomics.compareExchange;
    if(isMainThread)Atomics.compareExchange=(a,...rest)=>{while(Atomics.load(a,a.length-1)<20);return claim(a,...rest)}`;
  const [alone, together] = [0, 1000].map((step) =>
    node(folder, ["--import", pretend(step), COMMAND], { timeout: 50_000 }),
  );
  expect([alone.stderr, together.stderr]).toEqual(["", expect.stringMatching(/^\d+\n\d+\n$/)]);
  expect(together.stdout).toBe(alone.stdout);
  expect(alone.stdout).toContain("in 61 files: 61 errors");
});
