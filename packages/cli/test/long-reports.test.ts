// Reports of many findings, and reports for a code host.
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { ERROR } from "./samples.ts";

const pathsWith = (...ends) => ({
  openapi: "3.1.0",
  paths: Object.fromEntries(
    ends.flatMap((end) => Array.from({ length: 12 }, (_, n) => [`/${n}/${end}`, {}])),
  ),
});

it("a repeated warning folds, every error shows, and a count by rule follows", () => {
  const folder = folderWith({ "a.json": pathsWith(":id", "{id") });
  const { stdout } = command(folder, []);
  expect(stdout.match(/^warning\[/gm)).toHaveLength(3);
  expect(stdout).toMatch(
    /^… 9 more warnings like this in a\.json: .*--format compact.*--rule path-foreign-syntax=off/m,
  );
  expect(stdout).toMatch(
    /By rule:\n +12 +path-syntax +error +in 1 file\n +12 +path-foreign-syntax +warning/,
  );
  const errors = findings(folder).filter(({ severity }) => severity === "error");
  expect(
    errors.filter(({ line, column }) => stdout.includes(`a.json:${line}:${column}`)),
  ).toHaveLength(12);
  expect(command(folder, ["-f", "compact"]).stdout.match(/\n/g)).toHaveLength(24);
});

it("hundreds of one error shrink to their places", () => {
  const paths = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`/${n}/{id`, {}]));
  const folder = folderWith({ "a.json": { openapi: "3.1.0", paths } });
  const { stdout } = command(folder, []);
  expect(stdout.match(/\d+:\d+/g)).toEqual(
    findings(folder).map(({ line, column }) => `${line}:${column}`),
  );
  expect(stdout.split("\n").length).toBeLessThan(60);
});

it.each([
  ["1", true],
  ["0", false],
])("FORCE_COLOR=%s gives colour in a pipe: %s", (FORCE_COLOR, expected) => {
  const { stdout } = command(folderWith({ "a.yaml": ERROR }), [], { env: { FORCE_COLOR } });
  expect(stdout.includes("\x1b[31m")).toBe(expected);
});

it("a code host gets paths from the root of the repository", () => {
  const folder = join(folderWith({ ".git/HEAD": "", "api/a.yaml": ERROR }), "api");
  const report = (format) => command(folder, ["-f", format]).stdout;
  const [{ results, tool }] = JSON.parse(report("sarif")).runs;
  expect(report("github")).toContain("file=api/a.yaml,");
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("api/a.yaml");
  expect(tool.driver.rules.filter(({ help }) => !help.text)).toEqual([]);
  expect(JSON.parse(report("gitlab"))).toMatchObject([
    {
      check_name: "path-syntax",
      severity: "major",
      location: { path: "api/a.yaml", lines: { begin: 3 } },
    },
  ]);
});

it("GitLab's fingerprints differ from each other, and stay when lines move", () => {
  const text = "_links:\n  a: { href: '/{a-b}/{c-d}', templated: true }\n";
  const [before, after] = [text, `# moved\n${text}`].map((content) =>
    JSON.parse(command(folderWith({ "a.yaml": content }), ["-f", "gitlab"]).stdout).map(
      ({ fingerprint }) => fingerprint,
    ),
  );
  expect([new Set(before).size, after]).toEqual([2, before]);
});
