// Inputs that show how the command scales.
import { write } from "./processes.js";

/** Each copy has paths and components of its own, and refers to those. */
export function multiply(description, times) {
  const result = { ...description, paths: {}, components: {}, "x-webhooks": {} };
  for (let index = 0; index < times; index++) {
    const copy = JSON.parse(
      JSON.stringify(description).replace(/"#\/components\/[\w-]+\//g, `$&v${index}-`),
    );
    const add = (target, source, prefix) => {
      for (const [key, value] of Object.entries(source ?? {})) target[prefix + key] = value;
    };
    add(result.paths, copy.paths, `/v${index}`);
    add(result["x-webhooks"], copy["x-webhooks"], `v${index}-`);
    for (const [kind, members] of Object.entries(copy.components)) {
      add((result.components[kind] ??= {}), members, `v${index}-`);
    }
  }
  return result;
}

/** Descriptions of ten paths each, with their references made remote. */
export function writeFolder({ openapi, paths }, count) {
  const entries = Object.entries(paths);
  for (let index = 0; index < count; index++) {
    const own = Object.fromEntries(entries.slice((index % 50) * 10).slice(0, 10));
    const text = JSON.stringify({ openapi, paths: own }, null, 2);
    write(`${count}/${index}.json`, text.replaceAll(`"#/`, `"https://example.org/#/`));
  }
  return `${count}`;
}

const members = (count, entryOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entryOf(index)));

/** Small descriptions, each of which reaches all 3,000 schemas of one file. */
export function writeRoots(count) {
  const $ref = (index) => ({ $ref: `#/schemas/S${index % 3000}` });
  const schemas = members(3000, (index) => [
    `S${index}`,
    {
      type: "object",
      properties: {
        id: { type: "integer", example: index },
        link: { type: "string", format: "uri-template", example: "/things/{id}" },
        next: $ref(index + 1),
        others: { type: "array", items: $ref(index * 7) },
      },
    },
  ]);
  write(`roots-${count}/shared.json`, { schemas });
  for (let index = 0; index < count; index++) {
    const content = { "application/json": { schema: { $ref: `shared.json#/schemas/S${index}` } } };
    const paths = { [`/things${index}`]: { get: { responses: { 200: { content } } } } };
    write(`roots-${count}/api-${index}.json`, { openapi: "3.1.0", paths });
  }
  return `roots-${count}`;
}

export function writeFaults(count) {
  const paths = members(count, (index) => [`/things${index}/{id${index}`, {}]);
  return write("faults.json", { openapi: "3.1.0", paths });
}
