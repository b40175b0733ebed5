import { expect, it } from "vitest";
import { FileSet, jobRunner, memoryHost, relative, resolve, runJob } from "../src/bundled.ts";

const root = (part) => `openapi: 3.1.0\npaths:\n  /a: { $ref: ${part} }\n`;
const CONTENTS = {
  "/a.yaml": root("part.yaml"),
  "/b.yaml": root("other.yaml"),
  "/c.yaml": root("./part.yaml"),
  "/part.yaml": "get: {}",
  "/other.yaml": "get: {}",
};

function setUp(spare) {
  const host = memoryHost(CONTENTS);
  const reads = [];
  const files = new FileSet(
    { ...host, read: (path) => (reads.push(path), host.read(path)) },
    spare,
  );
  const rulesOf = (path) =>
    runJob({ path }, {}, files).files.flatMap(({ reports }) => reports.map(({ rule }) => rule));
  return { files, reads, rulesOf };
}

it("reads a file once, however many roots refer to it", () => {
  const { files, reads } = setUp(1000);
  ["/a.yaml", "/b.yaml", "/c.yaml", "/part.yaml"]
    .map((path) => ({ path }))
    .forEach(jobRunner({}, files));
  expect(reads.toSorted()).toEqual(Object.keys(CONTENTS).sort());
});

it("knows which roots reach a file", () => {
  const { files, rulesOf } = setUp();
  ["/a.yaml", "/b.yaml", "/c.yaml"].forEach(rulesOf);
  expect(files.rootsOf("/part.yaml")).toEqual(["/a.yaml", "/c.yaml"]);
  files.replace("/a.yaml", root("other.yaml"));
  rulesOf("/a.yaml");
  expect(files.rootsOf("/part.yaml")).toEqual(["/c.yaml"]);
});

it("takes new text for a file, and goes back to the host's", () => {
  const { files, rulesOf } = setUp();
  expect(rulesOf("/a.yaml")).toEqual([]);
  files.replace("/part.yaml", "servers: [url: '/{v']");
  expect(rulesOf("/a.yaml")).toEqual(["server-url"]);
  files.replace("/part.yaml");
  expect(rulesOf("/a.yaml")).toEqual([]);
});

it("lets a file go when no root needs it", () => {
  const { files, rulesOf } = setUp();
  ["/a.yaml", "/c.yaml"].forEach(rulesOf);
  const first = files.source("/part.yaml");
  files.release("/a.yaml");
  expect(files.source("/part.yaml")).toBe(first);
  files.release("/c.yaml");
  expect(files.source("/part.yaml")).not.toBe(first);
});

it.each([
  ["/a/b", "../c/./d", "/a/c/d", "../c/d"],
  ["/a", "/../b", "/b", "../b"],
  ["/a", "b\\c", "/a/b\\c", "b\\c"],
  ["/a/b", "..", "/a", ".."],
  ["/a", "../ab/c", "/ab/c", "../ab/c"],
  ["/", ".", "/", "."],
  ["C:/a", "..\\b", "C:/b", "../b"],
  ["C:/a", "D:\\b", "D:/b", "D:/b"],
  ["//host/share/a", "../../b", "//host/share/b", "../b"],
])("from %s, %s is %s", (folder, path, whole, shown) => {
  expect([resolve(folder, path), relative(folder, whole)]).toEqual([whole, shown]);
});
