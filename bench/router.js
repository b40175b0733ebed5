// The router beside find-my-way, on the paths of GitHub's description.
// Each contender runs in a process of its own, in turns.
import { execFileSync } from "node:child_process";
import console from "node:console";
import process from "node:process";
import { here, median, printMachine, printTable, readGitHub } from "./support.js";

const ROUNDS = 7;
const VARIABLE = /\{([^}]+)\}/g;

/** A hyphen is in no variable's name, and find-my-way refuses two paths of one shape. */
function collectTemplates() {
  const byShape = new Map();
  for (const path of Object.keys(readGitHub().paths)) {
    const text = path.replace(VARIABLE, (variable) => variable.replaceAll("-", "_"));
    const shape = text.replace(VARIABLE, "{}");
    if (!byShape.has(shape)) byShape.set(shape, text);
  }
  return [...byShape.values()];
}

function toCase(text, index, valueOf) {
  const values = {};
  const uri = text.replace(VARIABLE, (_, name, at) =>
    encodeURIComponent((values[name] = valueOf(index + at))),
  );
  return { uri, index, values };
}

const plain = (number) => `octo-${number}`;
const someEncoded = (number) => (number % 5 ? plain(number) : `two words ${number}`);
const paths = collectTemplates();
const copies = (count) =>
  Array.from({ length: count }, (_, copy) => paths.map((path) => `/v${copy}${path}`)).flat();

/** As many URIs as there are paths, spread evenly over the copies. */
function toJob(templates, valueOf) {
  const count = templates.length / paths.length;
  const indexes = paths.map((_, index) => (index % count) * paths.length + index);
  return { templates, cases: indexes.map((index) => toCase(templates[index], index, valueOf)) };
}

const JOBS = {
  "plain values": toJob(paths, plain),
  "one value in five encoded": toJob(paths, someEncoded),
  "under one prefix": toJob(copies(1), plain),
  "under ten prefixes": toJob(copies(10), plain),
};

const runs = Object.keys(JOBS).map(() => ({ ours: [], "find-my-way": [] }));
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, job] of Object.values(JOBS).entries()) {
    const input = JSON.stringify(job);
    for (const [name, results] of Object.entries(runs[index])) {
      const output = execFileSync(process.execPath, [here("router-run.js"), name], { input });
      results.push(JSON.parse(output));
    }
  }
}

const timeOf = (results) => median(results.map(({ nanoseconds }) => nanoseconds));
const rows = Object.entries(JOBS).map(([title, { templates, cases }], index) => {
  const [ours, peer] = Object.values(runs[index]);
  return [
    title,
    `${templates.length}`,
    timeOf(ours).toFixed(0),
    timeOf(peer).toFixed(0),
    `${(timeOf(peer) / timeOf(ours)).toFixed(2)}×`,
    `${ours[0].right} and ${peer[0].right} of ${cases.length}`,
  ];
});
printMachine();
const head = ["", "templates", "ours, ns", "find-my-way, ns", "time over ours", "as expected"];
printTable("router", [head, ...rows]);
const growth = timeOf(runs[3].ours) / timeOf(runs[2].ours);
console.log(`Ten times the templates take ${growth.toFixed(2)} times as long.\n`);
