import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { discover, FileSet } from "@uri-template-lint/engine";
import fc from "fast-check";
import { expect, it } from "vitest";
import { folderWith } from "../../../test-suite/test/support/hosts.ts";
import { isGitIgnored } from "../../engine/src/project/gitignore.ts";
import { seeded } from "../../validator/test/arbitraries.ts";
import { diskHost } from "../src/disk/host.ts";

const FOLDERS = ["", "a/", "a/a/", "a/b/", "a/b/[c] d/", "b/", "b/a/", "B/"];
const FILES = FOLDERS.flatMap((folder) =>
  ["x.yaml", "y.json", "#z.yaml"].map((name) => folder + name),
);
const LISTS = [".git/info/exclude", ".gitignore", "a/.gitignore", "a/b/.gitignore"];

const segment = fc.constantFrom(
  "a",
  "b",
  "*",
  "**",
  "?",
  "[ab]",
  "[!a]",
  "*.yaml",
  "x.*",
  "\\#z.yaml",
  "#z.yaml",
  "\\[c\\] d",
);
const pattern = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/"),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "/", "  ", "\r"),
  )
  .map(([sign, root, segments, end]) => `${sign}${root}${segments.join("/")}${end}\n`);
const lists = fc.array(fc.array(pattern, { maxLength: 3 }), { minLength: 4, maxLength: 4 });

it("a folder run passes over what git ignores, and nothing else", () => {
  const folder = folderWith(Object.fromEntries(FILES.map((name) => [name, ""])));
  execFileSync("git", ["init", "--quiet"], { cwd: folder });
  const workspace = { files: new FileSet(diskHost()), folder };
  const check = [
    "-c",
    "core.excludesFile=",
    "-c",
    "core.ignoreCase=false",
    "check-ignore",
    "--stdin",
  ];

  const property = fc.property(lists, (texts) => {
    LISTS.forEach((name, index) => writeFileSync(join(folder, name), texts[index].join("")));
    const { stdout } = spawnSync("git", check, {
      cwd: folder,
      input: FILES.join("\n"),
      encoding: "utf8",
    });
    const kept = FILES.filter((name) => !stdout.split("\n").includes(name));
    const found = discover([], { workspace, ignored: [], failures: [] });
    expect(found.map(({ path }) => path.slice(folder.length + 1)).sort()).toEqual(kept.toSorted());
    expect(FILES.filter((name) => !isGitIgnored(`${folder}/${name}`, workspace))).toEqual(kept);
  });
  const examples = [[[[], ["b/\n"], ["!b/\n"], []]], [[["\\[c\\] d\n"], [], [], ["!*\n"]]]];
  fc.assert(property, { ...seeded(150), examples });
});
