// Runs the samples of the manual, outside the pages of the rules.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { advise, validate } from "@uri-template-lint/validator";
import { load } from "js-yaml";
import { describe, expect, it } from "vitest";
import { command, findings, node, projectWith, ROOT, spectral } from "./support/hosts.ts";
import { blocksOf, PAGES, readPage } from "./support/markdown.ts";

const blocks = PAGES.filter((page) => !page.startsWith("docs/rules/")).flatMap(blocksOf);
const API = { "api.yaml": "openapi: 3.1.0\npaths:\n  /a/{id: {}\n" };

const argumentsOf = (line) =>
  [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);

/** A statement that ends in `// => value` must give that value. */
function runScript({ code }) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepStrictEqual($1, $2);");
  const folder = projectWith({ "main.mjs": `import assert from "node:assert";\n${checked}` });
  expect(node(folder, ["main.mjs"])).toMatchObject({ status: 0, stderr: "" });
}

function compile({ code }) {
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "main.mts"];
  const result = node(projectWith({ "main.mts": code }), [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ...flags,
  ]);
  expect(result).toMatchObject({ status: 0, stdout: "" });
}

function runSession({ code }) {
  for (const entry of code.split(/^\$ npx uri-template-lint /m).slice(1)) {
    const [line, ...output] = entry.trimEnd().split("\n");
    expect(command(ROOT, argumentsOf(line)).stdout).toBe(`${output.join("\n")}\n`);
  }
}

function runRecipe({ code }) {
  const [, line] = /"npx uri-template-lint (.*?)"/.exec(JSON.stringify(load(code)));
  expect(command(projectWith(API), argumentsOf(line)).status).toBe(1);
}

const RUNNERS = {
  js: runScript,
  ts: compile,
  console: runSession,
  ".github/workflows/templates.yml": runRecipe,
  ".gitlab-ci.yml": runRecipe,
  ".pre-commit-config.yaml": runRecipe,
  ".spectral.yaml": ({ file, code }) => {
    const results = spectral(projectWith({ ...API, [file]: code }), ["api.yaml"]);
    expect(results.map((result) => result.code)).toContain("path-syntax");
  },
  "eslint.config.js": ({ code }) => {
    const folder = projectWith({ "eslint.config.mjs": code, "a.js": `a.uriTemplate = "{";` });
    const { stdout } = node(folder, [join(ROOT, "node_modules/eslint/bin/eslint.js"), "a.js"]);
    expect(stdout).toMatch(/uri-template\/valid-template\s+✖ 1 problem/);
  },
  "silenced.yaml": ({ file, code }) => {
    const files = { [file]: code, "bare.yaml": code.replace("x-lint-ignore", "x-other") };
    expect(findings(projectWith(files))).toMatchObject([{ file: "bare.yaml" }]);
  },
  "uri-template-lint.config.yaml": ({ file, code }) => {
    const folder = projectWith({ ...API, [file]: code });
    expect(findings(folder)).toMatchObject([{ rule: "path-syntax" }]);
    expect(existsSync(join(folder, load(code).$schema))).toBe(true);
  },
};

// Shell blocks install and build: `.ci/run` and install.test.ts run those. neovim.test.ts runs Lua.
// The ESLint plugin's hosts.test.ts runs oxlint's JSONC.
it.each(blocks.filter(({ language }) => !["sh", "text", "lua", "jsonc"].includes(language)))(
  "$page: $language sample %#",
  (block) => {
    const runner = RUNNERS[block.file ?? block.language];
    expect(runner).toBeDefined();
    runner(block);
  },
);

it("the README's example has three warnings and no error", () => {
  const { status, stdout } = command(ROOT, ["examples/bookshop.openapi.yaml"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("0 errors, 3 warnings")]);
});

describe("the page of diagnostic codes", () => {
  const rows = [
    ...readPage("docs/diagnostics.md").matchAll(/^\| `([a-z-]+)` +\| (?:`(.+?)` )? *\|/gm),
  ];

  it("lists every code", () => {
    const types = readFileSync(join(ROOT, "packages/validator/src/types/diagnostics.ts"), "utf8");
    const unions = types.match(/type (?:Syntax|Advice|Value|Router)Code =[^;]+/g).join();
    expect(rows.map(([, code]) => `"${code}"`)).toEqual(unions.match(/"[a-z-]+"/g));
  });

  it.each(rows.filter((row) => row[2]).map((row) => row.slice(1)))(
    "has an example of %s",
    (code, cell) => {
      const text = cell.replaceAll("\\|", "|");
      expect([...validate(text), ...advise(text)].map((found) => found.code)).toEqual([code]);
    },
  );
});

it.each(PAGES)("every link in %s leads somewhere", (page) => {
  const isBroken = ([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    const headings = anchor ? readPage(target).match(/^#+ .*/gm) : [];
    const slugs = headings.map((line) =>
      line
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
    return anchor !== undefined && !slugs.includes(anchor);
  };
  const links = [...readPage(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)];
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});
