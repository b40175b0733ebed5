// What it costs to search a file of no known kind for documents, beside parsing it.
import { readFileSync } from "node:fs";
import process from "node:process";
import { lintDocument } from "../packages/documents/dist/index.mjs";
import { GITHUB, median, printMachine, printTable } from "./support.js";

const RUNS = 9;

function cpuMilliseconds(task) {
  const before = process.cpuUsage();
  task();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function measure(name, text) {
  const parsing = [];
  const searching = [];
  for (let run = 0; run < RUNS; run++) {
    let value;
    parsing.push(cpuMilliseconds(() => (value = JSON.parse(text))));
    searching.push(cpuMilliseconds(() => lintDocument(value)));
  }
  const [parse, search] = [median(parsing), median(searching)];
  return [name, parse.toFixed(0), search.toFixed(0), (search / parse).toFixed(2)];
}

const description = readFileSync(process.argv[2] ?? GITHUB, "utf8");
const records = Array.from({ length: 100_000 }, (_, id) => ({
  id,
  name: `Record ${id}`,
  tags: ["a", "b"],
  place: { point: [id / 7, id / 11] },
}));

printMachine();
printTable("Searching, in milliseconds of CPU time", [
  ["Input", "Parse", "Search", "Share"],
  measure("The description, without its version", description.replace('"openapi"', '"other"')),
  measure("100,000 small records", JSON.stringify(records)),
]);
