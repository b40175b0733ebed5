// Other people's suites, read where they are: see ../README.md.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expand, isValid, parse, UriTemplateError } from "@uri-template-lint/validator";
import Ajv from "ajv";
import Ajv2019 from "ajv/dist/2019.js";
import Ajv2020 from "ajv/dist/2020.js";
import standaloneCode from "ajv/dist/standalone/index.js";
import addFormats from "ajv-formats";
import { describe, expect, it } from "vitest";
import addUriTemplate from "../../packages/ajv-format/dist/index.mjs";

const folder = process.env.URI_TEMPLATE_SUITES;
const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));

/** Valid syntax that fails only with the suite's values. */
const FAILS_ON_EXPANSION = ["{keys:1}", "{+keys:1}"];

function readTemplateCases() {
  return ["spec-examples", "spec-examples-by-section", "extended-tests", "negative-tests"]
    .flatMap((name) => Object.values(read(`uritemplate-test/${name}.json`)))
    .flatMap(({ variables, testcases }) =>
      testcases.map(([text, result]) => ({ text, variables, result })),
    );
}

describe.skipIf(!folder)("uritemplate-test", () => {
  it("gets the right verdict on all 270 templates", () => {
    const cases = readTemplateCases();
    expect(cases).toHaveLength(270);
    for (const { text, result } of cases) {
      expect(isValid(text), text).toBe(result !== false || FAILS_ON_EXPANSION.includes(text));
    }
  });

  it("expands or refuses each", () => {
    for (const { text, variables, result } of readTemplateCases()) {
      if (result === false) expect(() => expand(text, variables), text).toThrow(UriTemplateError);
      else expect([result].flat(), text).toContain(expand(text, variables));
    }
  });

  it("matches all 234 expansions, with values that expand to them again", () => {
    const cases = readTemplateCases().filter(({ result }) => result !== false);
    expect(cases).toHaveLength(234);
    for (const { text, result } of cases) {
      const template = parse(text);
      for (const uri of [result].flat()) {
        const values = template.match(uri);
        expect(values, `${text} ${uri}`).not.toBeNull();
        expect([result].flat(), text).toContain(template.expand(values));
      }
    }
  });
});

describe.skipIf(!folder).each([
  ["draft6", Ajv],
  ["draft7", Ajv],
  ["draft2019-09", Ajv2019],
  ["draft2020-12", Ajv2020],
])("the JSON Schema suite, %s", (draft, Class) => {
  it.each(["live", "standalone"])("passes 38 of 38, %s", (mode) => {
    let passed = 0;
    for (const { schema, tests } of read(`json-schema-test-suite/${draft}.json`)) {
      const ajv = addUriTemplate(
        addFormats(new Class({ strictTypes: false, code: { source: true } })),
      );
      let check = ajv.compile(schema);
      if (mode === "standalone") {
        const module = {};
        new Function("require", "module", standaloneCode(ajv, check))(
          createRequire(import.meta.url),
          module,
        );
        check = module.exports;
      }
      passed += tests.filter(({ data, valid }) => check(data) === valid).length;
      expect(tests.filter(({ data, valid }) => check(data) !== valid)).toEqual([]);
    }
    expect(passed).toBe(38);
  });
});
