// Names that pass through links, folders and worktrees.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { CLEAN, ERROR } from "./samples.ts";

it("an annotation names the file itself, whichever links led to it", () => {
  const top = folderWith({ "repo/.git/HEAD": "", "repo/api/a.yaml": ERROR });
  symlinkSync("repo", join(top, "door"));
  symlinkSync("api/a.yaml", join(top, "repo/link.yaml"));
  const { stdout } = command(join(top, "repo"), ["-f", "github", join(top, "door/link.yaml")]);
  expect(stdout).toContain("file=api/a.yaml,");
});

it("an exception's file may be a folder, or begin with a slash", () => {
  const folder = folderWith({
    ...Object.fromEntries(["a/x", "b/c/x", "bb/x", "x"].map((name) => [`${name}.yaml`, ERROR])),
    "uri-template-lint.config.yaml": "exceptions: [file: a/, file: b, file: /x.yaml]",
  });
  expect(findings(folder)).toMatchObject([{ file: "bb/x.yaml" }]);
});

it("a linked worktree follows its repository's info/exclude", () => {
  const top = folderWith({
    "main/.git/info/exclude": "old.yaml\n",
    "main/.git/worktrees/side/commondir": "../..\n",
    "side/.git": "gitdir: ../main/.git/worktrees/side\n",
    "side/old.yaml": ERROR,
    "side/new.yaml": CLEAN,
  });
  expect(findings(join(top, "side"))).toEqual([]);
});
