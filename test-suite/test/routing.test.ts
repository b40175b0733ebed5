import { createRouter, UriTemplateError } from "@uri-template-lint/validator";
import { load } from "js-yaml";
import { describe, expect, it } from "vitest";
import { readCases, unmark } from "./support/cases.ts";
import { readPage } from "./support/markdown.ts";

const cases = readCases("routing");

describe.each(cases.route)("$about", ({ templates, options, uris }) => {
  it.each(Object.entries(uris))("%s", (uri, result) => {
    const router = createRouter(templates, options);
    const [index, values] = result ?? [];
    const expected = result && { template: templates[index], index, values };
    expect(router.match(uri)).toEqual(expected);
    expect(router.matchAll(uri)[0] ?? null).toEqual(expected);
  });
});

it.each(cases.rank)("ranks the templates of $uri, whatever their order", ({ uri, order }) => {
  for (const [position, best] of order.entries()) {
    const templates = order.slice(position);
    for (const router of [createRouter(templates), createRouter(templates.toReversed())]) {
      expect(router.matchAll(uri).map(({ template }) => template)).toEqual(templates);
      expect(router.match(uri).template).toBe(best);
    }
  }
});

it("the table of the manual holds", () => {
  const rows = [
    ...readPage("docs/router.md").matchAll(/^\| `(.+?)` +\| `(.+?)` +\| `(.+)` +\|$/gm),
  ];
  expect(rows).not.toEqual([]);
  for (const [, template, uri, values] of rows) {
    expect(createRouter([template]).match(uri).values).toEqual(load(values));
  }
});

it.each(cases.ambiguous)("refuses %s", (marked) => {
  const { text, spans } = unmark(marked);
  const [[start, end]] = spans;
  expect(() => createRouter([text])).toThrow(UriTemplateError);
  expect(() => createRouter([text])).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("cannot be told apart"),
      diagnostics: [expect.objectContaining({ code: "ambiguous-variables", start, end })],
    }),
  );
});
