// docs/spectral.md has people switch off built-in rules. What those find must still be found.
import { basename } from "node:path";
import { load } from "js-yaml";
import { beforeAll, expect, it } from "vitest";
import { projectWith, spectral } from "./support/hosts.ts";
import { blocksOf } from "./support/markdown.ts";

const advice = blocksOf("docs/spectral.md").find(({ code }) => code.includes("spectral:oas")).code;
const switchedOff = Object.keys(load(advice).rules);

const id = (more) => ({ name: "id", in: "path", required: true, schema: {}, ...more });
const get = (...parameters) => ({ get: { parameters, responses: { 200: { description: "OK" } } } });
const paths = (paths) => ({ paths });
const server = (url, variables) => ({ servers: [{ url, variables }] });
const BAD = server("https://example.org:{p}", { p: { default: "web" } });

/** One fault for each message of the built-in rules, and the rule that reports it in their place. */
const FAULTS = [
  ["an undeclared name", "path-parameters", paths({ "/{id}": get() })],
  ["a parameter with no place", "path-parameters", paths({ "/a": get(id()) })],
  ["an optional parameter", "path-parameters", paths({ "/{id}": get(id({ required: false })) })],
  [
    "an optional parameter of an item",
    "path-parameters",
    paths({ "/{id}": { parameters: [id({ required: false })] } }),
  ],
  [
    "a parameter listed twice",
    "parameter-duplicate",
    paths({ "/{id}": get(id(), id({ deprecated: true })) }),
  ],
  [
    "the same in a path item",
    "parameter-duplicate",
    paths({ "/{id}": { parameters: [id(), id({ deprecated: true })], ...get() } }),
  ],
  ["a name used twice", "path-repeated-name", paths({ "/{id}/{id}": get(id()) })],
  [
    "identical paths",
    "path-identical",
    paths({ "/{id}": get(id()), "/{key}": get(id({ name: "key" })) }),
  ],
  ["identical paths with no operation", "path-identical", paths({ "/{id}": {}, "/{key}": {} })],
  ["an operator", "path-foreign-syntax", paths({ "/a{;id}": get() })],
  ["empty braces", "path-syntax", paths({ "/{}": get() })],
  ["a query", "path-query-or-fragment", paths({ "/a?b=c": get() })],
  ["an undeclared variable", "server-variables", server("https://{h}")],
  ["no default", "server-variables", server("https://{h}", { h: {} })],
  [
    "an unused variable",
    "server-variable-advice",
    server("https://example.org", { h: { default: "a" } }),
  ],
  [
    "a default outside its enum",
    /^server-variable/,
    server("https://{h}", { h: { default: "a", enum: ["b"] } }),
  ],
  ["a default that is no port", "server-expansion", BAD],
  ["the same in a path item's server", "server-expansion", paths({ "/a": BAD })],
  [
    "the same in an operation's",
    "server-expansion",
    paths({ "/a": { get: { ...get().get, ...BAD } } }),
  ],
  [
    "the same in a link's",
    "server-expansion",
    { components: { links: { a: { operationId: "a", server: BAD.servers[0] } } } },
  ],
  [
    "a choice that is no port",
    "server-expansion",
    server("https://a:{p}", { p: { default: "1", enum: ["1", "70000"] } }),
  ],
  [
    "a default that is no host",
    "server-expansion",
    server("https://{h}", { h: { default: "a b" } }),
  ],
  [
    "a default that is no address",
    "server-expansion",
    server("https://{h}", { h: { default: "10.0.0.256" } }),
  ],
  ["an empty host", "server-expansion", server("https://{h}", { h: { default: "" } })],
  [
    "a host with no scheme",
    "server-expansion",
    server("{h}/v1", { h: { default: "example.org" } }),
  ],
  ["an empty scheme", "server-expansion", server("{s}://example.org", { s: { default: "" } })],
  [
    "a bad host in another scheme",
    "server-expansion",
    server("ftp://{h}", { h: { default: "a b" } }),
  ],
  ["no URL", "server-expansion", { servers: [{}] }],
  ["a number for a default", "oas3-schema", server("https://a:{p}", { p: { default: 80 } })],
  [
    "an unknown member of a variable",
    "oas3-schema",
    server("https://{h}", { h: { default: "a", type: "string" } }),
  ],
  ["a list for the variables", "oas3-schema", server("https://{h}", [])],
];

/** Valid, though the built-in rules report them. */
const FALSE_ALARMS = [
  ["a dotted name", paths({ "/{a.b}": get(id({ name: "a.b" })) })],
  ["a relative server", server("/{v}", { v: { default: "v1" } })],
];

const VERSIONS = ["3.0.3", "3.1.0"];
const info = { title: "Kilns", version: "1" };
const nameOf = (version, name) => `${version} ${name}.json`.replace(/[ ']/g, "-");
const files = Object.fromEntries(
  VERSIONS.flatMap((openapi) =>
    [...FAULTS, ...FALSE_ALARMS].map((row) => [
      nameOf(openapi, row[0]),
      { openapi, info, paths: {}, ...row.at(-1) },
    ]),
  ),
);

/** Gives the codes of a file's results. */
function run(ruleset) {
  const results = spectral(
    projectWith({ ...files, ".spectral.yaml": ruleset }),
    Object.keys(files),
  );
  return (file) =>
    results.filter(({ source }) => basename(source) === file).map(({ code }) => code);
}

let before, after;
beforeAll(() => {
  before = run("extends: [spectral:oas]");
  after = run(advice);
}, 180_000);

const eachVersion = (rows) => VERSIONS.flatMap((version) => rows.map((row) => [version, ...row]));

it.each(eachVersion(FAULTS))("%s: %s is still found", (version, name, rule) => {
  const file = nameOf(version, name);
  expect(before(file).filter((code) => switchedOff.includes(code))).not.toEqual([]);
  expect(after(file)).toContainEqual(expect.stringMatching(rule));
});

it.each(eachVersion(FALSE_ALARMS))("%s: %s is no longer reported", (version, name) => {
  const file = nameOf(version, name);
  const others = before(file).filter((code) => !switchedOff.includes(code));
  expect(before(file).length).toBeGreaterThan(others.length);
  expect(after(file)).toEqual(others);
});
