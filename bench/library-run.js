// Times one contender at one job. The cases come on standard input.
import console from "node:console";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { json } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { JOBS } from "./library-jobs.js";
import { median } from "./support.js";

const WARM_UP_MS = 300;
const MEASURE_MS = 400;

const [job, name] = process.argv.slice(2);
const { prepare, run } = await JOBS[job][name]();
const cases = (await json(process.stdin)).filter(({ uri }) => job === "isValid" || uri);
const subjects = cases.map(({ text }) => prepare(text));
const results = cases.map(() => undefined);

function timePasses(milliseconds) {
  const times = [];
  for (const until = performance.now() + milliseconds; performance.now() < until;) {
    const start = performance.now();
    for (let index = 0; index < cases.length; index++)
      results[index] = run(subjects[index], cases[index]);
    times.push(performance.now() - start);
  }
  return times;
}

timePasses(WARM_UP_MS);
const nanoseconds = (median(timePasses(MEASURE_MS)) * 1e6) / cases.length;
const expected = ({ uri, values }) => ({ isValid: uri !== undefined, match: values })[job] ?? uri;
const right = cases.filter((entry, index) =>
  isDeepStrictEqual(results[index], expected(entry)),
).length;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ nanoseconds, right, count: cases.length, megabytes }));
