// Nothing of the user's is lost.
import { execSync, spawnSync } from "node:child_process";
import { openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { COMMAND, command, folderWith } from "../../../test-suite/test/support/hosts.ts";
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

it.each([
  `{"openapi":"3.1.0","info":{"title":"a.yaml:1:2: error: none"}}`,
  "# 10:20:30  made\nget: {}\n",
])("a file that begins like a report is not taken for one: %j", (text) => {
  const folder = folderWith({ "a.yaml": ERROR, "b.yaml": text });
  expect(command(folder, ["a.yaml", "-o", "b.yaml"]).status).toBe(2);
  expect(contents(folder, ["b.yaml"])).toEqual([text]);
});

it("--output - is standard output", () => {
  expect(command(folderWith({ "a.yaml": ERROR }), ["-o", "-"]).stdout).toContain("path-syntax");
});

const inShell = (cwd, line) =>
  spawnSync("bash", ["-c", line, process.execPath, COMMAND], { cwd, encoding: "utf8" });

it("--fix keeps the file when only part of the new one can be written", () => {
  const text = schemaWith("/{a }") + "# more\n".repeat(2000);
  const folder = folderWith({ "a.yaml": text });
  const { stderr } = inShell(folder, `trap "" XFSZ; ulimit -f 4; "$0" "$1" --fix`);
  expect(stderr).toContain("Left a.yaml unchanged");
  expect([readdirSync(folder), contents(folder, ["a.yaml"])]).toEqual([["a.yaml"], [text]]);
});

it.each([
  ["--fix --unsafe", "it is a pipe"],
  ["--update-baseline", "needs files"],
])("%s writes nothing for a pipe", (flags, reason) => {
  const folder = folderWith({ "a.yaml": ERROR });
  expect(inShell(folder, `"$0" "$1" ${flags} <(cat a.yaml)`).stderr).toContain(reason);
  expect(readdirSync(folder)).toEqual(["a.yaml"]);
});

it("a guess spares a key that would repeat or that is referred to, and the rest are made", () => {
  const write = (...keys) =>
    `openapi: 3.1.0\npaths:\n${keys.map((key) => `  ${key}: {}\n`).join("")}` +
    `  /x: { $ref: "#/paths/~1d~1%7Bid" }\n  /y: {$ref: a.yaml#/paths/~1f~1:id}\n`;
  const spared = ["/a/:id", "/a/{id}", "/d/{id", "/e/:id", "/f/:id"];
  const folder = folderWith({
    "a.yaml": write(...spared, "/b/:one/:two", "/c/:id", "/c/<id>"),
    "b.yaml": "openapi: 3.1.0\npaths:\n  /e:\n    $ref: a.yaml#/paths/~1e~1:id\n",
  });
  const { stderr } = command(folder, ["--fix", "--unsafe"]);
  expect(contents(folder, ["a.yaml"])).toEqual([
    write(...spared, "/b/{one}/{two}", "/c/{id}", "/c/<id>"),
  ]);
  expect(stderr).toContain(`changed "/b/:one/:two" to "/b/{one}/{two}"`);
  expect(stderr.match(/stand twice|a reference leads/g)).toHaveLength(5);
});

it.each(["utf8", "utf16le"])(
  "--fix --unsafe spares a key that a reference names, in %s",
  (encoding) => {
    const text = `\ufeffopenapi: 3.1.0\npaths:\n  /a/:id: {}\n  /b: { $ref: "#/paths/~1a~1:id" }\n`;
    const bytes = Buffer.from(text, encoding);
    const folder = folderWith({ "a.yaml": bytes });
    expect(command(folder, ["--fix", "--unsafe"]).stderr).toContain(
      "a reference leads through the key",
    );
    expect(readFileSync(join(folder, "a.yaml"))).toEqual(bytes);
  },
);
