// One router at one job.
import { isDeepStrictEqual } from "node:util";
import { serve } from "./library-timing.js";

const ROUTERS = {
  ours: async (templates) => {
    const { createRouter } = await import("../packages/validator/dist/index.mjs");
    const router = createRouter(templates);
    return { find: (uri) => router.match(uri), read: ({ index, values }) => [index, values] };
  },
  "find-my-way": async (templates) => {
    const router = (await import("find-my-way")).default();
    for (const [index, text] of templates.entries()) {
      router.on("GET", text.replace(/\{(\w+)\}/g, ":$1"), () => {}, { index });
    }
    return {
      find: (uri) => router.find("GET", uri),
      read: ({ store, params }) => [store.index, { ...params }],
    };
  },
};

await serve(async ({ name, templates, cases }) => {
  const { find, read } = await ROUTERS[name](templates);
  return {
    count: cases.length,
    run: (index) => find(cases[index].uri),
    isRight: (result, at) =>
      result && isDeepStrictEqual(read(result), [cases[at].index, cases[at].values]),
  };
});
