// Whole runs of the command and of its peers, start-up included.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { dump } from "js-yaml";
import { GITHUB, here, median, printMachine, printTable, readGitHub } from "./support.js";

const ROUNDS = 5;
const REDOCLY_RULES = [
  "no-identical-paths",
  "path-declaration-must-exist",
  "path-not-include-query",
  "path-parameters-defined",
  "no-undefined-server-variable",
  "no-server-variables-empty-enum",
];

const folder = mkdtempSync(join(tmpdir(), "uri-template-lint-bench-"));
const env = {
  ...process.env,
  NODE_OPTIONS: `--require ${JSON.stringify(here("peak-memory.cjs"))}`,
  PEAK_MEMORY_FILE: join(folder, "peaks"),
  REDOCLY_TELEMETRY: "off",
  REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
};

function write(name, content) {
  const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
  writeFileSync(join(folder, name), text);
  return name;
}

/** `proof` is text that only a run which did the job prints. */
function measure({ args, proof }) {
  writeFileSync(env.PEAK_MEMORY_FILE, "");
  const start = performance.now();
  const options = { cwd: folder, env, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  const seconds = (performance.now() - start) / 1000;
  if (!(stdout + stderr).includes(proof)) throw new Error(`${args.join(" ")}\n${stdout}${stderr}`);
  const peaks = readFileSync(env.PEAK_MEMORY_FILE, "utf8").trim().split("\n").map(Number);
  return { seconds, megabytes: peaks.reduce((sum, peak) => sum + peak) / 1024 };
}

function compare(title, contenders) {
  if (process.argv.length > 2 && !title.includes(process.argv[2])) return;
  const runs = Object.keys(contenders).map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    Object.values(contenders).forEach((contender, index) => runs[index].push(measure(contender)));
  }
  const figure = (index, key) => median(runs[index].map((run) => run[key]));
  const ratio = (index, key) => `${(figure(index, key) / figure(0, key)).toFixed(2)}×`;
  const rows = Object.keys(contenders).map((name, index) => [
    name,
    figure(index, "seconds").toFixed(2),
    ratio(index, "seconds"),
    figure(index, "megabytes").toFixed(0),
    ratio(index, "megabytes"),
  ]);
  printTable(title, [["", "seconds", "over the first", "peak MB", "over the first"], ...rows]);
}

const ours = (path, proof = "path-identical") => ({
  args: [here("../packages/cli/bin/uri-template-lint.js"), path],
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

/** Each copy has paths and components of its own, and refers to those. */
function multiply(description, times) {
  const result = { ...description, paths: {}, components: {}, "x-webhooks": {} };
  for (let index = 0; index < times; index++) {
    const copy = JSON.parse(
      JSON.stringify(description).replace(/"#\/components\/[\w-]+\//g, `$&v${index}-`),
    );
    const add = (target, source, prefix) => {
      for (const [key, value] of Object.entries(source ?? {})) target[prefix + key] = value;
    };
    add(result.paths, copy.paths, `/v${index}`);
    add(result["x-webhooks"], copy["x-webhooks"], `v${index}-`);
    for (const [kind, members] of Object.entries(copy.components)) {
      add((result.components[kind] ??= {}), members, `v${index}-`);
    }
  }
  return result;
}

/** Descriptions of ten paths each, with their references made remote. */
function writeFolder({ openapi, paths }, count) {
  const entries = Object.entries(paths);
  mkdirSync(join(folder, `${count}`));
  for (let index = 0; index < count; index++) {
    const own = Object.fromEntries(entries.slice((index % 50) * 10).slice(0, 10));
    const text = JSON.stringify({ openapi, paths: own }, null, 2);
    write(`${count}/${index}.json`, text.replaceAll(`"#/`, `"https://example.org/#/`));
  }
  return `${count}`;
}

try {
  const description = readGitHub();
  const yaml = write("github.yaml", dump(description, { lineWidth: -1 }));
  write(
    "redocly.yaml",
    dump({ rules: Object.fromEntries(REDOCLY_RULES.map((id) => [id, "error"])) }),
  );
  const trivial = { rules: { trivial: { given: "$.openapi", then: { function: "falsy" } } } };
  const ruleset = { extends: [here("../packages/spectral-ruleset/dist/index.cjs")] };
  const parseOnly = `console.log(JSON.parse(fs.readFileSync(process.argv[1], "utf8")).openapi)`;

  printMachine();
  compare("GitHub's description as JSON", {
    ours: ours(GITHUB),
    Redocly: redocly(GITHUB),
    "JSON.parse alone": { args: ["-e", parseOnly, GITHUB], proof: description.openapi },
  });
  compare("GitHub's description as YAML", { ours: ours(yaml), Redocly: redocly(yaml) });
  compare("Inside Spectral", {
    "one trivial rule": spectral(write("trivial.json", trivial), "trivial"),
    "our ruleset": spectral(write("ours.json", ruleset), "path-identical"),
  });
  compare("Ten times the size", {
    once: ours(GITHUB),
    "ten times": ours(write("large.json", multiply(description, 10)), "20 errors"),
  });
  compare("Ten times the files", {
    "200 files": ours(writeFolder(description, 200), "in 200 files"),
    "2,000 files": ours(writeFolder(description, 2000), "in 2,000 files"),
  });
} finally {
  rmSync(folder, { recursive: true });
}
