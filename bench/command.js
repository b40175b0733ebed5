// Whole runs of the command beside a process that only parses, and beside its peers.
// CORPUS names a folder with 5GC_APIs, openapi-directory and serverless-patterns in it.
import console from "node:console";
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { dump } from "js-yaml";
import { multiply, writeFaults, writeFolder, writeRoots } from "./command-inputs.js";
import { compare, folder, write } from "./processes.js";
import { GITHUB, here, printMachine, readGitHub } from "./support.js";

const REDOCLY_RULES = [
  "no-identical-paths",
  "path-declaration-must-exist",
  "path-not-include-query",
  "path-parameters-defined",
  "no-undefined-server-variable",
  "no-server-variables-empty-enum",
];

const FORMATS = ["pretty", "compact", "json", "github", "gitlab", "sarif", "junit"];

const floor = (path) => ({ args: [here("parse-floor.js"), path], proof: "Parsed" });
const ours = (path, proof = "path-identical", ...flags) => ({
  args: [here("../packages/cli/bin/uri-template-lint.js"), path, ...flags],
  proof,
});
const redocly = (path) => ({
  args: [here("node_modules/@redocly/cli/bin/cli.js"), "lint", path],
  proof: "no-identical-paths",
});
const spectral = (ruleset, proof) => ({
  args: [here("node_modules/@stoplight/spectral-cli/dist/index.js"), "lint", "-r", ruleset, GITHUB],
  proof,
});

try {
  const description = readGitHub();
  write(
    "redocly.yaml",
    dump({ rules: Object.fromEntries(REDOCLY_RULES.map((id) => [id, "error"])) }),
  );
  const trivial = { rules: { trivial: { given: "$.openapi", then: { function: "falsy" } } } };
  const ruleset = { extends: [here("../packages/spectral-ruleset/dist/index.cjs")] };

  printMachine();
  compare("GitHub's description as JSON", () => ({
    parsing: floor(GITHUB),
    ours: ours(GITHUB),
    Redocly: redocly(GITHUB),
  }));
  compare("GitHub's description as YAML", () => {
    const yaml = write("github.yaml", dump(description, { lineWidth: -1 }));
    return { parsing: floor(yaml), ours: ours(yaml), Redocly: redocly(yaml) };
  });
  for (const name of ["5GC_APIs", "openapi-directory/api", "serverless-patterns"]) {
    const path = process.env.CORPUS && resolve(process.env.CORPUS, name);
    if (path) compare(name, () => ({ parsing: floor(path), ours: ours(path, "Checked") }));
    else console.log(`${name}: set CORPUS to measure it.\n`);
  }
  compare("Roots that share 3,000 schemas", () => ({
    "20 roots": ours(writeRoots(20), "3,020 templates"),
    "200 roots": ours(writeRoots(200), "3,200 templates"),
  }));
  compare("50,000 findings", () => {
    const faults = writeFaults(50_000);
    return Object.fromEntries(
      FORMATS.map((format) => [format, ours(faults, "id49999", "-f", format)]),
    );
  });
  compare("Inside Spectral", () => ({
    "one trivial rule": spectral(write("trivial.json", trivial), "trivial"),
    "our ruleset": spectral(write("ours.json", ruleset), "path-identical"),
  }));
  compare("Ten times the size", () => ({
    once: ours(GITHUB),
    "ten times": ours(write("large.json", multiply(description, 10)), "20 errors"),
  }));
  compare("Ten times the files", () => ({
    "200 files": ours(writeFolder(description, 200), "in 200 files"),
    "2,000 files": ours(writeFolder(description, 2000), "in 2,000 files"),
  }));
} finally {
  rmSync(folder, { recursive: true });
}
