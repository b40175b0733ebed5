// The library beside its peers. Name jobs as arguments to run only those.
import console from "node:console";
import process from "node:process";
import { parse } from "../packages/validator/dist/index.mjs";
import { JOBS } from "./library-jobs.js";
import { race } from "./library-timing.js";
import { printMachine, printTable, readGitHub } from "./support.js";

/** GitHub's path keys, and its URL strings that hold a brace. */
function collectTemplates() {
  const description = readGitHub();
  const texts = new Set(Object.keys(description.paths));
  JSON.stringify(description, (_, value) => {
    if (typeof value === "string" && /^https?:\/\/\S*\{\S*$/.test(value)) texts.add(value);
    return value;
  });
  return [...texts];
}

/** Every fifth value needs encoding. Query variables all have a value, as the MCP SDK demands. */
function toCase(text, index) {
  try {
    const template = parse(text);
    const valueOf = (position) => ((index + position) % 5 ? `octo-${index}` : `two words ${index}`);
    const values = Object.fromEntries(template.variables.map((name, at) => [name, valueOf(at)]));
    return { text, values, uri: template.expand(values) };
  } catch {
    return { text };
  }
}

const LISTS = ["/{list}", "{/list*}", "{?list}", "{?list*}"];

/** The template with a list after it, in each of four forms in turn. */
function withList({ text, values }, index) {
  const longer = text + LISTS[index % LISTS.length];
  const all = { ...values, list: ["bug", `label-${index}`, "help wanted"] };
  return { text: longer, values: all, uri: parse(longer).expand(all) };
}

/** The template with a query after it, whose parameters come in reverse. */
function withReorderedQuery({ text, values, uri }, index) {
  return {
    text: `${text}{?state,per_page,page}`,
    values: { ...values, state: "open", per_page: "100", page: `${index}` },
    uri: `${uri}?page=${index}&per_page=100&state=open`,
  };
}

const cases = collectTemplates().map(toCase);
const paths = cases.filter(({ text, uri }) => uri && text.startsWith("/"));
const CASES = {
  "match, lists": paths.map(withList),
  "match, reordered query": paths.map(withReorderedQuery),
};
printMachine();
console.log(`${cases.length} templates, ${cases.filter(({ uri }) => uri).length} of them valid\n`);

for (const [job, contenders] of Object.entries(JOBS)) {
  if (process.argv.length > 2 && !process.argv.includes(job)) continue;
  const names = Object.keys(contenders);
  const jobs = names.map((name) => ({ job, name, cases: CASES[job] ?? cases }));
  const rows = (await race("library-run.js", jobs)).map(
    ({ nanoseconds, ratio, megabytes, right }, index) => [
      names[index],
      nanoseconds,
      ratio,
      megabytes.toFixed(0),
      right,
    ],
  );
  printTable(job, [["", "ns each", "time over ours", "peak MB", "as expected"], ...rows]);
}
