import { expect, it } from "vitest";
import { FileSet } from "../src/files/file-set.ts";
import { memoryHost } from "../src/files/host.ts";
import { Referrers } from "../src/project/referrers.ts";

function search(contents, path, folder, links = {}) {
  const memory = memoryHost(contents);
  const listed = [];
  const host = {
    ...memory,
    realPath: (name) => links[name] ?? name,
    list: (name) => {
      listed.push(name);
      return memory.list(name);
    },
  };
  return { found: new Referrers({ files: new FileSet(host), folder }, []).of([path]), listed };
}

it.each([
  ["a_{id}.yaml", "$ref: p/a_{id}.yaml"],
  ["a_{id}.yaml", "$ref: p/a_%7Bid%7D.yaml#/get"],
  ["[id].yaml", "$ref: p/[id].yaml # note"],
  ["a,b.yaml", "$ref: p/a,b.yaml"],
  ["a.yaml", "[{$ref: p/b.yaml}, {$ref: p/a.yaml }]"],
  ["a.yaml", "[$ref: p/a.yaml,x.y]"],
  ["a", "{$ref: p/a}"],
  ["a.yaml", "$ref: &name p/a.yaml"],
  ["it's.yaml", "$ref: 'p/it''s.yaml'"],
  ["é.json", String.raw`{"$ref": "p\/\u00e9.json"}`],
  ["long.yaml", `$ref: "p/lo\\\n  ng.yaml"`],
])("finds the reference to %s in %j", (name, text) => {
  const { found } = search({ "/r/.git/HEAD": "", "/r/api.yaml": text }, `/r/p/${name}`, "/r");
  expect(found).toEqual(["/r/api.yaml"]);
});

it("goes through links, and files of any extension", () => {
  const contents = {
    "/r/.git/HEAD": "",
    "/r/api.yaml": "$ref: part.txt",
    "/r/part.txt": "$ref: link.yaml",
    "/r/link.yaml": "",
  };
  const { found } = search(contents, "/r/real.yaml", "/r", { "/r/link.yaml": "/r/real.yaml" });
  expect(found).toContain("/r/api.yaml");
});

it("outside a repository and the working folder, enters no folder beside or below the file's", () => {
  const contents = {
    "/home/api.yaml": "$ref: paths/a.yaml",
    "/home/paths/a.yaml": "$ref: ../parts/b.yaml",
    "/home/parts/b.yaml": "",
    "/home/parts/deep/c.yaml": "$ref: ../b.yaml",
  };
  for (const working of ["/elsewhere", "/"])
    expect(search(contents, "/home/parts/b.yaml", working)).toEqual({
      found: ["/home/api.yaml", "/home/paths/a.yaml"],
      listed: ["/home/parts", "/home", "/"],
    });
});

it("outside a repository, enters only so many folders of the working folder", () => {
  const names = Array.from({ length: 1200 }, (_, index) => [`/home/${index}/a.yaml`, ""]);
  const { listed } = search(Object.fromEntries(names), "/home/b.yaml", "/home");
  expect(new Set(listed).size).toBe(1002);
});
