import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  COMMAND,
  command,
  findings,
  folderWith,
  node,
} from "../../../test-suite/test/support/hosts.ts";
import { CLEAN, ERROR, schemaWith, WARNING } from "./samples.ts";

const frameOf = (content) => command(folderWith({ "a.yaml": content }), []).stdout;

/** Runs the command as if its output went to a terminal, with a clock that runs fast. */
function onTerminal(folder, env = {}) {
  const pretend = `data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true;let t=0;performance.now=()=>t+=400`;
  return node(folder, ["--import", pretend, COMMAND], { env: { PATH: process.env.PATH, ...env } });
}

describe("the code frame", () => {
  it("has the message, the place, the underline, the help and a summary", () => {
    expect(frameOf(schemaWith("/s{?a, b}")).split("\n")).toEqual([
      "error[template-syntax]: A space is not allowed in an expression.",
      " --> a.yaml:3:16",
      "  |",
      "3 | default: /s{?a, b}",
      "  |                ^",
      "  = help: Remove it.",
      "",
      "Checked 1 template in 1 file: 1 error, 0 warnings. --fix can mend 1 of them.",
      "",
    ]);
  });

  it("counts wide and combining characters by their width", () => {
    expect(frameOf(schemaWith("/日本😀e\u0301/{語}"))).toContain(`\n  | ${" ".repeat(19)}^^\n`);
  });

  it("shows a window of a very long line", () => {
    const [, , , code, marks] = frameOf(
      schemaWith(`/${"a".repeat(9000)}/{b-c}/${"d".repeat(9000)}`),
    ).split("\n");
    expect(code).toMatch(/^3 \| …a+\/\{b-c\}\/d+…$/);
    expect([code.length, marks.indexOf("^")]).toEqual([120, code.indexOf("-")]);
  });

  it("has colour and progress only on a terminal", () => {
    const folder = folderWith({ "a.yaml": ERROR, "b.yaml": CLEAN });
    const { stdout, stderr } = onTerminal(folder);
    expect(stdout).toContain("\x1b[31m");
    expect(stderr).toContain("Checking 2/2: b.yaml\r\x1b[K");
    expect(onTerminal(folder, { NO_COLOR: "1" }).stdout).not.toContain("\x1b");
    const piped = command(folder, [], { env: { CI: "true" } });
    expect(piped.stdout + piped.stderr).not.toContain("\x1b");
  });
});

describe("users' text", () => {
  const name = "a,b:%<&\x1b\n.json";
  const key = `/<&"%0A/\x1b[2J\x9b\u202e\n::error::[x](y){`;
  const files = {
    [name]: `{"openapi":"3.1.0","paths":{${JSON.stringify(key + key)}:{},"/{{<a>&[b](c)}}":{}}}`,
  };
  const report = (format) => command(folderWith(files), ["-f", format]).stdout;

  it.each(["pretty", "compact", "json", "github", "sarif", "junit"])(
    "has no raw control in %s",
    (format) => {
      expect(report(format)).toContain("doubled braces");
      expect(report(format).replaceAll("\n", "")).not.toMatch(/\p{C}/u);
    },
  );

  it("reads back from json", () => {
    const [first] = JSON.parse(report("json"));
    expect([first.file, first.pointer]).toEqual([
      name,
      `/paths/${(key + key).replaceAll("/", "~1")}`,
    ]);
  });

  it("stays on one line in compact and github", () => {
    expect(report("compact").split("\n")).toHaveLength(3);
    const line =
      /^::error file=a%2Cb%3A%25<&<U\+001B>%0A\.json,line=1,endLine=1,col=\d+,endColumn=\d+,title=path-syntax::/;
    expect(report("github").split("\n")).toEqual([
      expect.stringMatching(line),
      expect.stringMatching(line),
      "",
    ]);
  });

  it("is no placeholder or link in sarif", () => {
    const { message, locations } = JSON.parse(report("sarif")).runs[0].results[1];
    expect(message.text).toContain(String.raw`"{{{{<a>&\[b\](c)}}}}"`);
    expect(decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)).toBe(name);
  });

  it("is no markup in junit", () => {
    const text = report("junit").replace(/<\??\/?[a-z]+(?: [a-z]+="[^"<>]*")*\??>/gi, "");
    expect(text).toContain("{{&lt;a&gt;&amp;[b](c)}}");
    expect(text).not.toMatch(/[<>]|&(?!lt;|gt;|amp;|quot;)/);
  });
});

describe("the formats", () => {
  const files = { "a.yaml": WARNING, "b.yaml": CLEAN };
  const report = (format) => command(folderWith(files), ["-f", format, ".", "gone.yaml"]).stdout;
  const message = `":id" is a router's placeholder; in OpenAPI it is fixed text.`;

  it("json", () => {
    expect(JSON.parse(report("json"))).toEqual([
      {
        ...{
          file: "a.yaml",
          rule: "path-foreign-syntax",
          severity: "warn",
          message,
          pointer: "/paths/~1a~1:id",
        },
        ...{ line: 3, column: 6, endLine: 3, endColumn: 9, help: `Write "{id}".` },
        suggestion: { start: 3, end: 6, text: "{id}", safe: false },
      },
    ]);
  });

  it("compact", () => {
    expect(report("compact")).toBe(
      `a.yaml:3:6: warning: ${message} Write "{id}". [path-foreign-syntax]\n`,
    );
  });

  it("github", () => {
    expect(report("github")).toMatch(
      /^::warning file=a.yaml,line=3,.*\n::error::Cannot check gone.yaml/,
    );
  });

  it("sarif", () => {
    const {
      version,
      runs: [
        {
          tool,
          results: [result],
          invocations,
        },
      ],
    } = JSON.parse(report("sarif"));
    expect([version, result.level, tool.driver.rules[result.ruleIndex].id]).toEqual([
      "2.1.0",
      "warning",
      result.ruleId,
    ]);
    expect(result.locations[0].physicalLocation.region).toEqual({
      startLine: 3,
      startColumn: 6,
      endLine: 3,
      endColumn: 9,
    });
    expect(invocations[0].executionSuccessful).toBe(false);
  });

  it("junit", () => {
    expect(report("junit")).toContain(
      `<testsuites name="uri-template-lint" tests="3" failures="1" errors="1">`,
    );
    expect(report("junit")).toContain(`<testcase classname="b.yaml" name="no findings"/>`);
  });
});

it("--quiet leaves out warnings, and says so", () => {
  const folder = folderWith({ "a.yaml": WARNING, "b.yaml": ERROR });
  expect(findings(folder, ["--quiet"])).toMatchObject([{ file: "b.yaml" }]);
  expect(command(folder, ["--quiet"]).stdout).toContain("1 error, 1 warning not shown.");
});

it("--output writes a file, but never over an input", () => {
  const folder = folderWith({ "a.yaml": ERROR, "b.yaml": CLEAN });
  expect(command(folder, ["-f", "json", "-o", "out/report.json"])).toMatchObject({
    status: 1,
    stdout: "",
  });
  expect(JSON.parse(readFileSync(join(folder, "out/report.json"), "utf8"))).toHaveLength(1);
  for (const args of [
    ["-o", "a.yaml"],
    ["-o", "a.yaml", "b.yaml"],
  ]) {
    expect(command(folder, args).status).toBe(2);
    expect(readFileSync(join(folder, "a.yaml"), "utf8")).toBe(ERROR);
  }
});

describe("a pipe", () => {
  const paths = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`/${n}/{id`, {}]));
  const files = { "a.json": { openapi: "3.1.0", paths } };

  it("gets the whole report", () => {
    expect(findings(folderWith(files))).toHaveLength(5000);
  });

  it("may close early", async () => {
    const child = spawn(process.execPath, [COMMAND], { cwd: folderWith(files) });
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, stderr]).toEqual([1, []]);
  });
});
