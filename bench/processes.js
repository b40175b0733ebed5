// Times whole processes side by side, in turns, in a folder of their own.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { here, median, printTable } from "./support.js";

const ROUNDS = Number(process.env.ROUNDS ?? 5);

export const folder = mkdtempSync(join(tmpdir(), "uri-template-lint-bench-"));
const env = {
  ...process.env,
  NODE_OPTIONS: `--require ${JSON.stringify(here("peak-memory.cjs"))}`,
  PEAK_MEMORY_FILE: join(folder, "peaks"),
  REDOCLY_TELEMETRY: "off",
  REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
};

export function write(name, content) {
  const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
  mkdirSync(dirname(join(folder, name)), { recursive: true });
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

/** The first argument, if there is one, picks comparisons by their titles. */
export function compare(title, prepare) {
  if (process.argv.length > 2 && !title.includes(process.argv[2])) return;
  const contenders = prepare();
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
