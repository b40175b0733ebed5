import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import core from "@stoplight/spectral-core";
import { describe, expect, it } from "vitest";
import {
  findings,
  projectWith,
  spectral,
  toPointer,
} from "../../../test-suite/test/support/hosts.ts";
import ruleset from "../dist/index.mjs";

const NAME = "@uri-template-lint/spectral-ruleset";
const DIST = fileURLToPath(new URL("../dist", import.meta.url));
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

describe.each([1, 2, 3])("level-%i", (level) => {
  const script = (name) => `import ours from "${name}"; export default { extends: [ours] };`;
  const built = (extension) => join(DIST, `level-${level}.${extension}`);

  it.each([
    ["its own package", { extends: [`${NAME}/level-${level}`] }],
    ["the root package", { extends: [`uri-template-lint/spectral/level-${level}`] }],
    ["the path of the ES module", { extends: [built("mjs")] }],
    ["a JavaScript ruleset", script(`${NAME}/level-${level}`), ".spectral.mjs"],
  ])("loads through %s", (_, config, configName) => {
    const results = run(config, undefined, configName);
    const { message } = results.find(({ code }) => code === "template-level");
    expect(message).toContain(`the limit is level ${level}`);
    expect(codesOf(results)).toContain("path-syntax 0");
  });

  it("leaves the plain ruleset as it is", async () => {
    const { rules } = (await import(built("mjs"))).default;
    expect(Object.keys(rules)).toEqual(Object.keys(ruleset.rules));
    expect(ruleset.rules["template-level"].recommended).toBe(false);
  });
});

it("ships the rules twice, as ESM and as CommonJS", () => {
  const holdsRules = (name) => readFileSync(join(DIST, name), "utf8").includes("is never closed");
  expect(readdirSync(DIST).filter(holdsRules).sort()).toEqual(["index.cjs", "index.mjs"]);
});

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

it("walks a document once, however many rules are on", async () => {
  const countReads = async (config) => {
    let reads = 0;
    const linter = new core.Spectral();
    linter.setRuleset(config);
    const document = new core.Document(JSON.stringify(api), {
      parse: (text) => ({ data: JSON.parse(text), diagnostics: [] }),
      getLocationForJsonPath: () => undefined,
    });
    const get = () => (reads++, {});
    Object.defineProperty(document.data.components, "links", { get, enumerable: true });
    expect(codesOf(await linter.run(document))).toContain("path-syntax 0");
    return reads;
  };
  const level = (await import(join(DIST, "level-2.mjs"))).default;
  const once = await countReads({ extends: [[ruleset, "off"]], rules: { "path-syntax": "error" } });
  expect(await countReads({ extends: [[ruleset, "all"]] })).toBe(once);
  expect(await countReads({ extends: [[level, "all"]] })).toBe(once);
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
  const code = readFileSync(join(DIST, name), "utf8");
  expect(code).not.toMatch(/^import |\brequire\(/m);
});
