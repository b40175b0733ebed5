import { performance } from "node:perf_hooks";
import { median } from "./support.js";

const WARM_UP_MS = 300;
const MEASURE_MS = 400;

/** Calls `run` with each index up to `count`, pass after pass. The time is the median pass's. */
export function timeEach(count, run) {
  const results = Array.from({ length: count });
  const timePasses = (milliseconds) => {
    const times = [];
    for (const until = performance.now() + milliseconds; performance.now() < until;) {
      const start = performance.now();
      for (let index = 0; index < count; index++) results[index] = run(index);
      times.push(performance.now() - start);
    }
    return times;
  };
  timePasses(WARM_UP_MS);
  return { nanoseconds: (median(timePasses(MEASURE_MS)) * 1e6) / count, results };
}
