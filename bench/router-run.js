// Times one router. The templates and the cases come on standard input.
import console from "node:console";
import process from "node:process";
import { json } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { timeEach } from "./library-timing.js";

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

const { templates, cases } = await json(process.stdin);
const { find, read } = await ROUTERS[process.argv[2]](templates);
const { nanoseconds, results } = timeEach(cases.length, (index) => find(cases[index].uri));
const right = cases.filter(
  ({ index, values }, at) => results[at] && isDeepStrictEqual(read(results[at]), [index, values]),
).length;
console.log(JSON.stringify({ nanoseconds, right }));
