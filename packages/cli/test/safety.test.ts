// Nothing of the user's is lost.
import { execSync } from "node:child_process";
import { openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { ERROR, schemaWith } from "./samples.ts";

const FILES = {
  "a.yaml": "openapi: 3.1.0\npaths:\n  /a: { $ref: part.txt }\n  /b: { $ref: vendor/part.txt }\n",
  "part.txt": "get: {}\n",
  "vendor/part.txt": "get: {}\n",
  "notes.yaml": "just words\n",
  "data.json": "[1, 2]",
  "rules.txt": "ignore: [vendor/]\n",
};
const contents = (folder, names) => names.map((name) => readFileSync(join(folder, name), "utf8"));

it.each([
  ["--ignore-unknown notes.yaml -o notes.yaml"],
  ["a.yaml -o part.txt"],
  ["a.yaml --list -o part.txt"],
  ["a.yaml -o soft", "ln -s part.txt soft"],
  ["a.yaml -o hard", "ln part.txt hard"],
  ["a.yaml -o here/part.txt", "ln -s . here"],
  ["a.yaml -c rules.txt -o rules.txt"],
  ["a.yaml -c rules.txt -o vendor/part.txt"],
  ["part.txt -o a.yaml"],
  [". -o data.json"],
  ["- -o notes.yaml"],
])("%s overwrites nothing", (line, setup) => {
  const folder = folderWith(FILES);
  if (setup) execSync(setup, { cwd: folder });
  const stdio = [openSync(join(folder, "notes.yaml")), "pipe", "pipe"];
  expect(command(folder, line.split(" "), { stdio })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would overwrite"),
  });
  expect(contents(folder, Object.keys(FILES))).toEqual(Object.values(FILES));
});

it.each(["pretty", "json", "gitlab", "sarif"])(
  "a report in %s replaces an earlier one",
  (format) => {
    const folder = folderWith({ "a.yaml": ERROR });
    const run = () => command(folder, ["-f", format, "-o", "report.json"]).status;
    expect([run(), run()]).toEqual([1, 1]);
  },
);

it.each([
  ["node_modules/b/s.yaml", "node_modules/b/s.yaml", "it is in node_modules"],
  ["node_modules/b/s.yaml", "link.yaml", "it is in node_modules"],
  ["build/s.yaml", "build/s.yaml", "git ignores it"],
])("--fix leaves %s alone when it is reached as %s", (name, $ref, reason) => {
  const text = schemaWith("/{a }");
  const folder = folderWith({
    ".gitignore": "build/\n",
    "a.yaml": `${schemaWith("/")}$ref: ${$ref}\n`,
    [name]: text,
  });
  execSync(`ln -s ${name} link.yaml`, { cwd: folder });
  expect(command(folder, ["--fix", "a.yaml"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
  expect(contents(folder, [name])).toEqual([text]);
});

it("--fix --unsafe makes the guesses too, says which, and repeats no key", () => {
  const twice = "openapi: 3.1.0\npaths:\n  /a/{id: {}\n  /a/{id}: {}\n";
  const folder = folderWith({ "a.yaml": ERROR, "b.yaml": twice });
  command(folder, ["--fix"]);
  expect(contents(folder, ["a.yaml"])).toEqual([ERROR]);
  const { stderr } = command(folder, ["--fix", "--unsafe"]);
  expect(contents(folder, ["a.yaml", "b.yaml"])).toEqual([ERROR.replace("{id", "{id}"), twice]);
  expect(stderr).toContain(`a.yaml:3:6: changed "/a/{id" to "/a/{id}" [path-syntax]`);
  expect(stderr).toContain("Left b.yaml unchanged");
});
