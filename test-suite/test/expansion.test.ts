import { expand, parse } from "@uri-template-lint/validator";
import { expect, it } from "vitest";
import { readCases } from "./support/cases.ts";

const cases = readCases("expansion");

it.each(cases.expand)("expands $text to $uri", ({ text, values, uri }) => {
  expect(parse(text).expand(values)).toBe(uri);
  expect(expand(text, values)).toBe(uri);
});

it.each(cases.match)("matches $uri against $text", ({ text, uri, values }) => {
  expect(parse(text).match(uri)).toEqual(values);
});
