// One contender at one job.
import { isDeepStrictEqual } from "node:util";
import { JOBS } from "./library-jobs.js";
import { serve } from "./library-timing.js";

await serve(async ({ job, name, cases: given }) => {
  const { prepare, run } = await JOBS[job][name]();
  const cases = given.filter(({ uri }) => job === "isValid" || uri);
  const subjects = cases.map(({ text }) => prepare(text));
  const expected = ({ uri, values }) =>
    job === "isValid" ? uri !== undefined : job.startsWith("match") ? values : uri;
  return {
    count: cases.length,
    run: (index) => run(subjects[index], cases[index]),
    isRight: (result, index) => isDeepStrictEqual(result, expected(cases[index])),
  };
});
