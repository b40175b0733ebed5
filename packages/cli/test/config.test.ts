import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rules } from "@uri-template-lint/documents";
import Ajv from "ajv";
import { dump } from "js-yaml";
import { expect, it } from "vitest";
import { command, findings, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { ERROR, schemaWith, WARNING } from "./samples.ts";

const schema = JSON.parse(readFileSync(new URL("../config.schema.json", import.meta.url), "utf8"));
const fitsSchema = new Ajv({
  strictTuples: false,
  allowUnionTypes: true,
  allowMatchingProperties: true,
}).compile(schema);

const FILES = { "api/a.yaml": ERROR, "api/b.yaml": WARNING, "c.yaml": schemaWith("/{?q}") };
const NAME = "uri-template-lint.config";
const summarise = (list) => list.map(({ file, severity }) => `${file} ${severity}`).join(", ");

it("the schema lists every rule", () => {
  expect(schema.definitions.rule.enum).toEqual([
    ...rules.map(({ id }) => id),
    "duplicate-key",
    "unresolved-ref",
  ]);
});

it.each([
  [{ $schema: "./config.schema.json", rules: null }, "api/a.yaml error, api/b.yaml warn"],
  [{ rules: { "path-syntax": "off", "path-foreign-syntax": ["error"] } }, "api/b.yaml error"],
  [{ rules: { "template-level": ["error", { level: 2 }] }, ignore: ["./api"] }, "c.yaml error"],
  [{ ignore: ["*.yaml", "!b.yaml"] }, "api/b.yaml warn"],
  [
    { exceptions: [{ file: "api/*.yaml", rule: "path-syntax", reason: "Old." }] },
    "api/b.yaml warn",
  ],
  [{ exceptions: [{ pointer: "/paths" }] }, ""],
  [
    { exceptions: [{ pointer: "/paths/~1a" }, { file: "a.yaml" }] },
    "api/a.yaml error, api/b.yaml warn",
  ],
])("%j gives: %s", (config, expected) => {
  expect(fitsSchema(config)).toBe(true);
  expect(summarise(findings(folderWith({ ...FILES, [`${NAME}.json`]: config })))).toBe(expected);
  expect(summarise(findings(folderWith({ ...FILES, [`${NAME}.yaml`]: dump(config) })))).toBe(
    expected,
  );
});

it.each([
  [{ ignores: [] }, `1:1: Unknown key "ignores". Did you mean "ignore"?`],
  [
    { rules: { "path-sintax": "off" } },
    `2:3: Unknown rule "path-sintax". Did you mean "path-syntax"?`,
  ],
  [{ rules: { "path-syntax": "warning" } }, `Unknown severity "warning". Did you mean "warn"?`],
  [{ rules: { "path-syntax": ["warn", {}] } }, "this rule has no options"],
  [{ rules: { "template-level": ["warn", { level: 5 }] } }, "must be 1, 2, 3 or 4"],
  [{ ignore: "api" }, `"ignore" must be a list`],
  [{ exceptions: [{ reason: "All." }] }, "a file, a rule or a pointer"],
  [{ exceptions: [{ pointer: "paths" }] }, "a JSON Pointer"],
  [{ exceptions: [{ rule: "hal-links" }] }, `Did you mean "hal-link"?`],
  [[], "The configuration must be a map"],
])("%j is refused", (config, cause) => {
  expect(fitsSchema(config)).toBe(false);
  const result = command(folderWith({ ...FILES, [`${NAME}.yml`]: dump(config) }), []);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

it.each([
  [[], "a.yaml error"],
  [["--no-config"], "a.yaml error, b.yaml warn"],
  [["--config", "../other.json"], "b.yaml warn"],
  [
    ["--rule", "path-syntax=warn", "../c.yaml", "a.yaml", "b.yaml", "--level", "2"],
    "../c.yaml warn, a.yaml warn",
  ],
])("from a folder below it, %j gives: %s", (args, expected) => {
  const configs = {
    [`${NAME}.json`]: { ignore: ["api/b.yaml"] },
    "other.json": { rules: { "path-syntax": "off" } },
  };
  expect(summarise(findings(join(folderWith({ ...FILES, ...configs }), "api"), args))).toBe(
    expected,
  );
});

it.each([
  [["--rule", "path-identicle=off"], {}, `Did you mean "path-identical"?`],
  [["--rule", "path-syntax"], {}, "id=severity"],
  [["--config", "gone.json"], {}, "no such file"],
  [[], { [`${NAME}.json`]: "{" }, "Invalid JSON"],
  [[], { [`${NAME}.json`]: {}, [`${NAME}.yaml`]: "" }, "Keep only one"],
])("%j with %j is refused", (args, files, cause) => {
  expect(command(folderWith({ ...FILES, ...files }), args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
