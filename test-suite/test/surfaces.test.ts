// Every template goes through all five surfaces, which must give the same faults at the same offsets.
import Ajv from "ajv";
import { beforeAll, describe, expect, it } from "vitest";
import addUriTemplate from "../../packages/ajv-format/dist/index.mjs";
import { advise, validate } from "../../packages/validator/dist/index.mjs";
import { readCases, unmark } from "./support/cases.ts";
import { lintCode, spanOf } from "./support/eslint.ts";
import { findings, projectWith, spectral } from "./support/hosts.ts";

const cases = readCases("syntax");
const texts = [
  ...cases.valid.map(({ text }) => text),
  ...cases.innocent,
  ...[...cases.invalid, ...cases.suspicious].map(({ marked }) => unmark(marked).text),
];

/** Each code unit as six characters, so that an offset in the literal is easy to work out. */
function spell(text) {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const PREFIX = `{"name":"n","uriTemplate":"`;
const lines = texts.map((text) => `${PREFIX}${spell(text)}"}`);
const ajv = addUriTemplate(new Ajv({ allErrors: true }));
const format = ajv.compile({ type: "string", format: "uri-template" });
const keyword = ajv.compile({ type: "string", uriTemplate: true });
let byCommand, bySpectral;

beforeAll(() => {
  const folder = projectWith({
    "all.json": `[${lines.map((line) => `\n${line}`).join(",")}]`,
    ".spectral.yaml": `extends: ["@uri-template-lint/spectral-ruleset"]`,
  });
  byCommand = findings(folder, ["all.json"]);
  bySpectral = spectral(folder, ["all.json"]);
});

describe.each(texts.map((text, index) => [JSON.stringify(text), text, index]))(
  "%s",
  (_, text, index) => {
    const faults = validate(text);
    const expected = [...faults, ...advise(text)];
    const spans = expected.map(({ start, end }) => [start, end]);
    const isError = faults.length > 0;

    it("in Ajv", () => {
      expect([format(text), keyword(text)]).toEqual([!isError, !isError]);
      expect((keyword.errors ?? []).map(({ params }) => params)).toEqual(
        faults.map(({ code, start, end, help }) => ({ code, start, end, help })),
      );
    });

    it("in the command", () => {
      const own = byCommand.filter(({ line }) => line === index + 2);
      const offset = (column) => (column - 1 - PREFIX.length) / 6;
      expect(own.map(({ column, endColumn }) => [offset(column), offset(endColumn)])).toEqual(
        spans,
      );
      expect(own.map(({ message, severity }) => [message, severity])).toEqual(
        expected.map(({ message }) => [message, isError ? "error" : "warn"]),
      );
    });

    it("in Spectral", () => {
      const own = bySpectral.filter(({ path }) => Number(path[0]) === index);
      expect(own.map(({ message, severity }) => [message, severity]).sort()).toEqual(
        expected
          .map(({ start, message, help }) => [
            `At offset ${start}: ${message} ${help}`,
            isError ? 0 : 1,
          ])
          .sort(),
      );
    });

    it("in ESLint", () => {
      const head = `import { parse } from "uri-template"; parse("`;
      const code = `${head}${spell(text)}");`;
      const messages = lintCode(code, { filename: "file.js" });
      expect(
        messages.map((found) => spanOf(code, found).map((at) => (at - head.length) / 6)),
      ).toEqual(spans);
      expect(messages.map(({ message, severity }) => [message, severity])).toEqual(
        expected.map(({ message, help }) => [`${message} ${help}`, isError ? 2 : 1]),
      );
    });
  },
);
