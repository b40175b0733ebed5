// Times one contender at one job. The cases come on standard input.
import console from "node:console";
import process from "node:process";
import { json } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { JOBS } from "./library-jobs.js";
import { timeEach } from "./library-timing.js";

const [job, name] = process.argv.slice(2);
const { prepare, run } = await JOBS[job][name]();
const cases = (await json(process.stdin)).filter(({ uri }) => job === "isValid" || uri);
const subjects = cases.map(({ text }) => prepare(text));
const { nanoseconds, results } = timeEach(cases.length, (index) =>
  run(subjects[index], cases[index]),
);
const expected = ({ uri, values }) =>
  job === "isValid" ? uri !== undefined : job.startsWith("match") ? values : uri;
const right = cases.filter((entry, index) =>
  isDeepStrictEqual(results[index], expected(entry)),
).length;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ nanoseconds, right, count: cases.length, megabytes }));
