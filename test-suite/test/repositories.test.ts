// The command at the root of small repositories: see ../README.md.
import { execSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readAllCases } from "./support/cases.ts";
import { command, findings, folderWith } from "./support/hosts.ts";

it.each(readAllCases("repositories"))("$name", (entry) => {
  const { document, files = { "a.json": document }, setup, args = ["."], says, never } = entry;
  const root = folderWith(files);
  if (setup) execSync(setup, { cwd: root });
  const folder = join(root, entry.folder ?? "");
  const found = findings(folder, args).map(({ rule, pointer }) => [rule, pointer]);
  expect(found.sort()).toEqual(entry.findings.toSorted());

  const { stdout, stderr } = command(folder, args);
  expect(stderr).toBe("");
  if (says) expect(stdout).toMatch(new RegExp(says));
  if (never) expect(stdout).not.toMatch(new RegExp(never));
});
