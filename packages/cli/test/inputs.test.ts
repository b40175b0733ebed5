import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { COMMAND, command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { CLEAN, ERROR, WARNING } from "./samples.ts";

const filesOf = (list) => list.map(({ file }) => file);

describe("the exit code", () => {
  const files = {
    "clean.yaml": CLEAN,
    "warning.yaml": WARNING,
    "error.yaml": ERROR,
    "empty/package.json": {},
    "empty/chart.yaml": "{{- end }}: [",
  };

  it.each([
    [["clean.yaml"], 0, ""],
    [["warning.yaml"], 0, ""],
    [["warning.yaml", "--max-warnings", "1"], 0, ""],
    [["warning.yaml", "--max-warnings", "0", "--quiet"], 1, "--max-warnings allows 0"],
    [["error.yaml"], 1, ""],
    [["gone.yaml"], 2, "gone.yaml: no such file"],
    [["empty/package.json"], 2, "--kind"],
    [["empty/package.json", "empty/chart.yaml", "--ignore-unknown"], 0, ""],
    [["empty"], 2, "Nothing to check"],
    [["*.toml"], 2, "No file matches *.toml"],
    [["--formt", "json"], 2, "Did you mean --format?"],
    [["--max-warnings", "some"], 2, "whole number"],
    [["--fix", "-"], 2, "--fix needs files"],
  ])("of %j is %i", (args, status, complaint) => {
    const result = command(folderWith(files), args);
    expect(result.status).toBe(status);
    expect(result.stderr).toEqual(complaint ? expect.stringContaining(complaint) : "");
  });
});

describe("a folder", () => {
  const files = {
    ".git/HEAD": "",
    ".gitignore": "build/\n*.gen.yaml\n",
    ".well-known/a.YAML": ERROR,
    "api/.gitignore": "!kept.gen.yaml\nlocal.yml\n",
    "api/b.yml": ERROR,
    "api/kept.gen.yaml": ERROR,
    "api/lost.gen.yaml": ERROR,
    "api/local.yml": ERROR,
    "api/notes.txt": ERROR,
    "build/c.yaml": ERROR,
    "node_modules/d/e.yaml": ERROR,
    "chart/map.yaml": "{{- if .Values.on }}\ndata:\n  api: |\n    openapi: 3.1.0\n{{- end }}\n",
    "package.json": { name: "app" },
    "half.json": `{"name": `,
  };

  it.each([
    [[], [".well-known/a.YAML", "api/b.yml", "api/kept.gen.yaml"]],
    [
      ["api", "api/b.yml", "./api/../api"],
      ["api/b.yml", "api/kept.gen.yaml"],
    ],
    [["build"], ["build/c.yaml"]],
    [["api/local.yml"], ["api/local.yml"]],
    [["**/*.{yml,txt}"], ["api/b.yml", "api/notes.txt"]],
  ])("with %j gives %j", (args, expected) => {
    expect(filesOf(findings(folderWith(files), args))).toEqual(expected);
  });

  it("has an error for a broken description, and the other files are still checked", () => {
    const folder = folderWith({
      "a.yaml": "openapi: 3.1.0\npaths: [\n",
      "b.json": `{"openapi": "3.1.0"`,
      "c.yaml": ERROR,
    });
    expect(findings(folder).map(({ rule }) => rule)).toEqual([
      "parse-error",
      "parse-error",
      "path-syntax",
    ]);
    expect(command(folder, []).status).toBe(2);
    expect(filesOf(findings(folder, ["gone.yaml", "c.yaml"]))).toEqual(["c.yaml"]);
  });

  it("gives a linked file once, and follows no link in a circle", () => {
    const folder = folderWith({ "a.yaml": ERROR });
    symlinkSync("a.yaml", join(folder, "b.yaml"));
    symlinkSync(".", join(folder, "loop"));
    expect(filesOf(findings(folder))).toEqual(["a.yaml"]);
  });
});

it("reads standard input", () => {
  expect(findings(folderWith(), ["-"], { input: ERROR })).toMatchObject([
    { file: "<stdin>", line: 3 },
  ]);
});

it("reads a file as the kind that --kind names", () => {
  const folder = folderWith({ "s.json": { format: "uri-template", default: "{a" } });
  expect(findings(folder, ["--kind", "json-schema", "s.json"])).toMatchObject([
    { pointer: "/default" },
  ]);
});

describe("references", () => {
  const root = (reference) => ({
    openapi: "3.1.0",
    paths: { "/a/{id}": { get: { parameters: [{ $ref: reference }] } } },
  });
  const part = "id:\n  name: id\n  in: path\n";

  it("lead to one report in the file that holds the text", () => {
    const folder = folderWith({
      "a.json": root("my%20parts/p.yaml#/id"),
      "b.json": root("./my parts/p.yaml#/id"),
      "my parts/p.yaml": part,
    });
    const args = ["a.json", "b.json", "my parts/p.yaml"];
    expect(findings(folder, args)).toMatchObject([
      { file: "my parts/p.yaml", pointer: "/id/name", line: 2, column: 9 },
    ]);
    expect(command(folder, args)).toMatchObject({ status: 1, stderr: "" });
  });

  it.each([
    ["gone.yaml", "a.json", "unresolved-ref", "no such file"],
    ["p.yaml#/ID", "a.json", "unresolved-ref", `no member "ID"`],
    [".", "a.json", "unresolved-ref", "not a file"],
    ["bad.yaml", "bad.yaml", "parse-error", "Invalid YAML"],
  ])(
    "that go to %s are reported, and nothing that depends on them",
    (reference, file, rule, cause) => {
      const folder = folderWith({ "a.json": root(reference), "p.yaml": part, "bad.yaml": "[" });
      expect(findings(folder, ["a.json"])).toMatchObject([
        { file, rule, message: expect.stringContaining(cause) },
      ]);
    },
  );

  it("are never fetched", async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(requests++))).listen(
      0,
      "127.0.0.1",
    );
    await once(server, "listening");
    const folder = folderWith({
      "a.json": root(`http://127.0.0.1:${server.address().port}/p.yaml#/id`),
    });
    const { stdout } = await promisify(execFile)(process.execPath, [COMMAND, "-f", "json"], {
      cwd: folder,
    });
    server.close();
    expect([stdout, requests]).toEqual(["[]\n", 0]);
  });
});
