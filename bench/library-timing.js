// Each contender has a process of its own, so that none shapes another's compiled code. They take
// short turns, so that whatever else the machine does slows them all alike.
import { fork } from "node:child_process";
import { once } from "node:events";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { here, median } from "./support.js";

const RUNS = 7;
const TURN_MS = 10;
const WARM_UP_TURNS = 30;
const TURNS = 40;

/** In a contender's process. `load` gives the `count` of cases, and how to `run` and check one. */
export async function serve(load) {
  const [job] = await once(process, "message");
  const { count, run, isRight } = await load(job);
  const results = Array.from({ length: count });
  const takeTurn = () => {
    const times = [];
    for (const until = performance.now() + TURN_MS; performance.now() < until;) {
      const start = performance.now();
      for (let index = 0; index < count; index++) results[index] = run(index);
      times.push(performance.now() - start);
    }
    return (median(times) * 1e6) / count;
  };
  const report = () => ({
    right: `${results.filter(isRight).length}/${count}`,
    megabytes: process.resourceUsage().maxRSS / 1024,
  });
  process.on("message", (order) => process.send(order === "turn" ? takeTurn() : report()));
  process.send("ready");
}

async function ask(child, message) {
  child.send(message);
  return (await once(child, "message"))[0];
}

async function runOnce(script, jobs) {
  const children = jobs.map(() => fork(here(script)));
  const times = jobs.map(() => []);
  for (const [index, child] of children.entries()) await ask(child, jobs[index]);
  for (let turn = 0; turn < WARM_UP_TURNS + TURNS; turn++) {
    for (const [index, child] of children.entries()) times[index].push(await ask(child, "turn"));
  }
  const results = [];
  for (const [index, child] of children.entries()) {
    const nanoseconds = median(times[index].slice(WARM_UP_TURNS));
    const ratios = times[index].map((time, turn) => time / times[0][turn]);
    const ratio = median(ratios.slice(WARM_UP_TURNS));
    results.push({ ...(await ask(child, "report")), nanoseconds, ratio });
    child.disconnect();
  }
  return results;
}

/** For each job its median time, and its time over the first job's: the median and the range. */
export async function race(script, jobs) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await runOnce(script, jobs));
  return jobs.map((_, index) => {
    const ratios = runs.map((run) => run[index].ratio);
    const [ratio, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
    return {
      ...runs[0][index],
      nanoseconds: median(runs.map((run) => run[index].nanoseconds)).toFixed(0),
      ratio: `${ratio.toFixed(2)}× (${least.toFixed(2)} to ${most.toFixed(2)})`,
    };
  });
}
