// The router beside find-my-way, on the paths of GitHub's description.
import { race } from "./library-timing.js";
import { printMachine, printTable, readGitHub } from "./support.js";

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

const beside = (job) => ({
  ours: { name: "ours", ...job },
  "find-my-way": { name: "find-my-way", ...job },
});
const scaled = (count) => ({ name: "ours", ...toJob(copies(count), plain) });
const RACES = {
  "router, plain values": beside(toJob(paths, plain)),
  "router, one value in five encoded": beside(toJob(paths, someEncoded)),
  "router, ten times the templates": {
    [`${paths.length} templates`]: scaled(1),
    [`${paths.length * 10} templates`]: scaled(10),
  },
};

printMachine();
for (const [title, jobs] of Object.entries(RACES)) {
  const rows = (await race("router-run.js", Object.values(jobs))).map(
    ({ nanoseconds, ratio, right }, index) => [Object.keys(jobs)[index], nanoseconds, ratio, right],
  );
  printTable(title, [["", "ns each", "time over the first", "as expected"], ...rows]);
}
