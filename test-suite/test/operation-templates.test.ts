// An operation's template against swagger-client, which builds the same request its own way.
import { listTemplates } from "@uri-template-lint/documents";
import { expand } from "@uri-template-lint/validator";
import fc from "fast-check";
import SwaggerClient from "swagger-client";
import { expect, it } from "vitest";

const ORIGIN = "https://example.org";
const OPTIONS = {
  seed: Number(process.env.SEED ?? 6570),
  numRuns: 1000 * (process.env.RUNS_FACTOR ?? 1),
};

const text = fc.string({
  unit: fc.constantFrom(..."aZ09 -_~.,;=&?#/+%:@[]é😀"),
  minLength: 1,
  maxLength: 6,
});
const word = fc.stringMatching(/^[a-z][a-z\d_-]{0,3}$/);
const name = fc.oneof(
  word,
  fc.constantFrom("page[size]", "$top", "api-version", "a.b", "größe", "a b"),
);
const scalar = fc.oneof(text, fc.integer());
const VALUES = {
  string: text,
  integer: fc.integer(),
  array: fc.array(scalar, { minLength: 1, maxLength: 3 }),
  object: fc.dictionary(
    word.map((key) => `K${key}`),
    scalar,
    { minKeys: 1, maxKeys: 3, noNullPrototype: true },
  ),
};

function argumentOf(types, fields) {
  return fc
    .constantFrom(...types)
    .chain((type) =>
      fc.record({ name, value: VALUES[type], isGiven: fc.boolean(), fields: fields(type) }),
    );
}

const optional = (...values) => fc.constantFrom(undefined, ...values);

const modern = argumentOf(["string", "integer", "array", "object"], (type) => {
  const rest = { explode: optional(true, false), schema: fc.constant({ type }) };
  return fc.oneof(
    fc.record({ in: fc.constant("path"), style: optional("simple", "label", "matrix"), ...rest }),
    fc.record({ in: fc.constant("query"), style: optional("form"), ...rest }),
  );
});

const legacy = argumentOf(["string", "integer", "array"], (type) =>
  fc.oneof(
    fc.record({
      in: fc.constant("path"),
      collectionFormat: optional("csv"),
      type: fc.constant(type),
    }),
    fc.record({
      in: fc.constant("query"),
      collectionFormat: optional("csv", "multi"),
      type: fc.constant(type),
    }),
  ),
);

/** Escapes matter only for delimiters. swagger-client leaves brackets and some names as they are. */
function normalise(url) {
  return url.replace(/(?:%[\dA-F]{2})+/gi, (triplets) =>
    decodeURIComponent(triplets).replace(/[%/?#&=;,+]/g, encodeURIComponent),
  );
}

/** The order of a query's parameters says nothing, but that of one name's values does. */
function toParts(url) {
  const [path, query] = normalise(url).split("?");
  const keyOf = (pair) => pair.split("=")[0];
  return { path, query: query?.split("&").sort((a, b) => keyOf(a).localeCompare(keyOf(b))) };
}

/** Our expansion and swagger-client's URL. */
function buildBoth(root, all) {
  const isInPath = ({ fields }) => fields.in === "path";
  const path = `/r${all
    .filter(isInPath)
    .map(({ name }) => `/s{${name}}`)
    .join("")}`;
  const parameters = all.map((one) => ({ name: one.name, required: isInPath(one), ...one.fields }));
  const spec = JSON.parse(
    JSON.stringify({ ...root, paths: { [path]: { get: { operationId: "it", parameters } } } }),
  );
  const given = all.filter((one) => one.isGiven || isInPath(one));
  const values = Object.fromEntries(
    given.map((one) => [`${one.fields.in}.${one.name}`, one.value]),
  );

  const { template, variables, unexpressed } = listTemplates(spec).find(({ method }) => method);
  expect(unexpressed).toEqual([]);
  const byVariable = Object.entries(variables).map(([variable, { name, in: location }]) => [
    variable,
    values[`${location}.${name}`],
  ]);
  const { url } = SwaggerClient.buildRequest({ spec, operationId: "it", parameters: values });
  return [ORIGIN + expand(template, Object.fromEntries(byVariable)), url];
}

const MODERN = { openapi: "3.0.4", servers: [{ url: ORIGIN }] };
const LEGACY = { swagger: "2.0", schemes: ["https"], host: "example.org" };

/** The two places where swagger-client departs from the specification: see the last test. */
function isDisputed({ fields, value }) {
  if (typeof value !== "object" || fields.in !== "path") return false;
  return fields.type === "array" || (fields.style === "label" && !fields.explode);
}

/** A query could not tell apart two exploded objects that share a key. */
function hasDistinctKeys(all) {
  const keys = all.flatMap(({ value }) => (value.constructor === Object ? Object.keys(value) : []));
  return new Set(keys).size === keys.length;
}

it.each([
  ["3.0", modern, MODERN],
  ["2.0", legacy, LEGACY],
])("expands to the URL that swagger-client requests, in %s", (_, argument, root) => {
  const undisputed = argument.filter((one) => !isDisputed(one));
  const lists = fc.uniqueArray(undisputed, { selector: (one) => one.name, maxLength: 5 });
  fc.assert(
    fc.property(lists.filter(hasDistinctKeys), (all) => {
      const [ours, theirs] = buildBoth(root, all).map(toParts);
      expect(ours).toEqual(theirs);
    }),
    OPTIONS,
  );
});

it("joins a list in a path by plain commas, where swagger-client does not", () => {
  const list = (fields) => [{ name: "x", value: [1, 2], fields: { in: "path", ...fields } }];
  // The dots are from a table that OpenAPI 3.0.4 corrected.
  expect(buildBoth(MODERN, list({ style: "label", schema: { type: "array" } }))).toEqual([
    `${ORIGIN}/r/s.1,2`,
    `${ORIGIN}/r/s.1.2`,
  ]);
  expect(buildBoth(LEGACY, list({ type: "array" }))).toEqual([
    `${ORIGIN}/r/s1,2`,
    `${ORIGIN}/r/s1%2C2`,
  ]);
});
