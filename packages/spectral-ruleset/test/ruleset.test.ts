import { readFileSync } from "node:fs";
import { basename } from "node:path";
import core from "@stoplight/spectral-core";
import { expect, it } from "vitest";
import {
  findings,
  projectWith,
  spectral,
  toPointer,
} from "../../../test-suite/test/support/hosts.ts";
import ruleset from "../dist/index.mjs";

const NAME = "@uri-template-lint/spectral-ruleset";
const api = {
  openapi: "3.1.0",
  paths: { "/a/:id": {}, "/b/{user-id}": {}, "/c/{{id}}/#{{1+1}}": {} },
  components: { schemas: { t: { format: "uri-template", default: "{?a*}" } } },
};

function run(config, files = { "api.json": api }, configName = ".spectral.json") {
  return spectral(projectWith({ ...files, [configName]: config }), ["api.json"]);
}

const codesOf = (results) => results.map(({ code, severity }) => `${code} ${severity}`);

it("keeps doubled braces as they are written, and gives the offset", () => {
  expect(run({ extends: [NAME] }).at(-1).message).toBe(
    `At offset 3 of the key: "{{id}}" has doubled braces; OpenAPI uses single ones. Write "{id}".`,
  );
});

it("lets single rules be switched on and off", () => {
  const rules = {
    "path-syntax": "off",
    "path-portable-name": "info",
    "path-foreign-syntax": "error",
  };
  expect(codesOf(run({ extends: [NAME], rules }))).toEqual([
    "path-foreign-syntax 0",
    "path-portable-name 2",
  ]);
});

it.each([`${NAME}/level-3`, "uri-template-lint/spectral/level-2"])(
  "takes the level from %s",
  (name) => {
    const { message } = run({ extends: [name] }).find(({ code }) => code === "template-level");
    expect(message).toContain(`the limit is level ${name.at(-1)}`);
  },
);

it("works from a JavaScript ruleset, and beside spectral:oas", () => {
  const script = `import ours from "${NAME}"; export default { extends: [ours] };`;
  expect(codesOf(run(script, undefined, ".spectral.mjs"))).toEqual([
    "path-foreign-syntax 1",
    "path-syntax 0",
  ]);
  const codes = codesOf(run({ extends: ["spectral:oas", NAME] }));
  expect(codes).toEqual(expect.arrayContaining(["oas3-api-servers 1", "path-syntax 0"]));
});

it("gives the command's findings across files, through cycles and odd keys", () => {
  const bad = { format: "uri-template", default: "{a" };
  const files = {
    "api.json": {
      openapi: "3.1.0",
      paths: { "/a%20b/{id}": { $ref: "parts/item.yaml" }, "/~1/{x": {} },
      components: {
        schemas: {
          a: { $ref: "parts/my schemas.json#/tree" },
          b: { $ref: "parts/my schemas.json#/tree" },
        },
      },
    },
    "parts/item.yaml":
      "servers:\n  - url: /{open\nget:\n  parameters:\n    - { name: id, in: path }\n",
    "parts/my schemas.json": {
      tree: {
        items: { $ref: "#/tree" },
        properties: { "a~1b": bad, back: { $ref: "../api.json#/components/schemas/a" } },
      },
    },
  };
  const folder = projectWith({ ...files, ".spectral.json": { extends: [NAME] } });
  const expected = findings(folder, ["api.json"]).map(({ file, rule, pointer, line }) => [
    basename(file),
    rule,
    pointer,
    line,
  ]);
  const results = spectral(folder, ["api.json"]).map(({ source, code, path, range }) => [
    basename(source),
    code,
    toPointer(path),
    range.start.line + 1,
  ]);
  expect(expected).toHaveLength(4);
  expect(results.sort()).toEqual(expected.sort());
});

it("works through spectral-core", async () => {
  const linter = new core.Spectral();
  linter.setRuleset(ruleset);
  expect(codesOf(await linter.run(JSON.stringify(api)))).toEqual([
    "path-foreign-syntax 1",
    "path-syntax 0",
  ]);
  expect(await linter.run({ name: "of no known kind" })).toEqual([]);
});

it.each(["index.mjs", "index.cjs"])("%s imports nothing", (name) => {
  const code = readFileSync(new URL(`../dist/${name}`, import.meta.url), "utf8");
  expect(code).not.toMatch(/^import |\brequire\(/m);
});
