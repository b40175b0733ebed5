import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { CLEAN, ERROR, WARNING } from "./samples.ts";

const NAME = "uri-template-lint.baseline.json";
const STORED = `{
  "version": 1,
  "findings": [
    { "file": "api/b.yaml", "rule": "path-foreign-syntax", "pointer": "/paths/~1a~1:id" },
    { "file": "z.yaml", "rule": "template-syntax", "pointer": "/_links/a/href", "code": "unclosed-expression" }
  ]
}
`;
const FILES = {
  "z.yaml": "_links:\n  a: { href: '/{a', templated: true }\n",
  "api/b.yaml": WARNING,
};
const stored = (folder) => readFileSync(join(folder, NAME), "utf8");
const filesIn = (folder) => JSON.parse(stored(folder)).findings.map(({ file }) => file);

it("--update-baseline writes the findings, sorted, and passes", () => {
  const folder = folderWith(FILES);
  expect(command(folder, ["--update-baseline", "z.yaml", "api"]).status).toBe(0);
  expect(stored(folder)).toBe(STORED);
});

it("version 1 accepts its findings wherever their lines move, and from any folder", () => {
  const folder = folderWith({
    ...FILES,
    [NAME]: STORED,
    "z.yaml": `# moved\n\n${FILES["z.yaml"]}`,
  });
  expect(command(folder, ["--max-warnings", "0"])).toMatchObject({
    status: 0,
    stdout:
      "Checked 2 templates in 2 files: no new findings. 2 findings accepted by the baseline.\n",
    stderr: "",
  });
  expect(findings(join(folder, "api"))).toEqual([]);
  expect(findings(folder, ["--no-baseline"])).toHaveLength(2);
});

it("one fix hides no new fault, and a stale entry is only mentioned", () => {
  const folder = folderWith({
    ...FILES,
    [NAME]: STORED,
    "api/b.yaml": WARNING.replace("/a/", "/b/"),
  });
  expect(findings(folder)).toMatchObject([{ pointer: "/paths/~1b~1:id" }]);
  expect(command(folder, [])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 stale entry"),
  });
  expect(command(folder, ["z.yaml"]).stderr).toBe("");
});

it("an update keeps the entries of other files and of rules that are off, and drops those of deleted files", () => {
  const folder = folderWith({ ...FILES, [NAME]: STORED, "c.yaml": ERROR });
  command(folder, ["--update-baseline", "c.yaml", "z.yaml", "--rule", "template-syntax=off"]);
  expect(filesIn(folder)).toEqual(["api/b.yaml", "c.yaml", "z.yaml"]);
  rmSync(join(folder, "z.yaml"));
  writeFileSync(join(folder, "c.yaml"), CLEAN);
  command(folder, ["--update-baseline", "c.yaml"]);
  expect(filesIn(folder)).toEqual(["api/b.yaml"]);
});

it("an update keeps what another description finds in a shared file", () => {
  const root = (name) => `openapi: 3.1.0\npaths:\n  /a: { $ref: "part.yaml#/${name}" }\n`;
  const folder = folderWith({
    "a.yaml": root("a"),
    "b.yaml": root("b"),
    "part.yaml": "a: {}\nb: { servers: [url: '/{v'] }\n",
  });
  command(folder, ["--update-baseline"]);
  command(folder, ["--update-baseline", "a.yaml"]);
  expect(filesIn(folder)).toEqual(["part.yaml"]);
});

it("a file that does not parse is never accepted, and keeps its entries", () => {
  const folder = folderWith({ ...FILES, [NAME]: STORED, "api/b.yaml": `${WARNING}x: [` });
  expect(command(folder, ["--update-baseline"]).status).toBe(2);
  expect(stored(folder)).toBe(STORED);
});

it("--baseline names another file", () => {
  const folder = folderWith(FILES);
  expect(command(folder, ["--baseline", "ci/old.json"]).stderr).toContain("no such file");
  command(folder, ["--baseline", "ci/old.json", "--update-baseline"]);
  expect([findings(folder, ["--baseline", "ci/old.json"]), existsSync(join(folder, NAME))]).toEqual(
    [[], false],
  );
});

it.each([
  [STORED.slice(0, 60), "does not parse at line 4"],
  [`<<<<<<< HEAD\n${STORED}`, "merge conflict"],
  ["", `"version" is not 1`],
  [`{"version": 1, "findings": [{"file": "a"}]}`, "entry 1 lacks"],
  [`{"version": 2}`, "needs a newer uri-template-lint"],
])("%j is refused, and stays as it is", (text, cause) => {
  const folder = folderWith({ ...FILES, [NAME]: text });
  for (const args of [[], ["--update-baseline"]]) {
    expect(command(folder, args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  }
  expect(stored(folder)).toBe(text);
});

it("an update drops the entries of ignored and deleted files, even while another does not parse", () => {
  const folder = folderWith({
    "z.yaml": FILES["z.yaml"],
    [NAME]: STORED,
    "c.yaml": `${CLEAN}x: [`,
    "uri-template-lint.config.yaml": "ignore: [z.yaml]",
  });
  command(folder, ["--update-baseline"]);
  expect(filesIn(folder)).toEqual([]);
});

it("a fragment whose description does not parse says so, and keeps its entries", () => {
  const root = "openapi: 3.1.0\npaths:\n  /a: { $ref: part.yaml }\n";
  const folder = folderWith({ "a.yaml": root, "part.yaml": "servers: [url: '/{v']\n" });
  command(folder, ["--update-baseline"]);
  writeFileSync(join(folder, "a.yaml"), `${root}x: [`);
  expect(command(folder, ["part.yaml"]).stderr).toContain("a.yaml, which seems to refer to it");
  command(folder, ["--update-baseline", "--ignore-unknown", "part.yaml"]);
  expect(filesIn(folder)).toEqual(["part.yaml"]);
});
