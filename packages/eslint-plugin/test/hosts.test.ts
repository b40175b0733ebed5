// The plugin in the commands of other hosts than the newest ESLint.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { SOURCE_CASES } from "../../../test-suite/test/support/eslint.ts";
import { node, projectWith } from "../../../test-suite/test/support/hosts.ts";
import { readPage } from "../../../test-suite/test/support/markdown.ts";

const require = createRequire(import.meta.url);
const programOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);

it("reports and fixes in ESLint 8.57, with a flat config", () => {
  const folder = projectWith({
    "eslint.config.mjs": `import plugin from "uri-template-lint/eslint"; export default [plugin.configs.recommended];`,
    "a.js": `octokit.request("GET /a{?b, c}");\noctokit.request("GET /{d");`,
  });
  const args = [programOf("eslint8", "bin/eslint.js"), "--fix-dry-run", "-f", "json", "a.js"];
  const { status, stdout } = node(folder, args);
  expect([status, ...JSON.parse(stdout)]).toMatchObject([
    1,
    {
      output: expect.stringContaining("{?b,c}"),
      messages: [{ ruleId: "uri-template/valid-template", line: 2 }],
    },
  ]);
});

it("gives every case's reports in oxlint, set up as the manual says", () => {
  const [, config] = /```jsonc\n(\/\/ \.oxlintrc\.json\n[^`]*)```/.exec(readPage("docs/eslint.md"));
  const cases = SOURCE_CASES.map((entry, index) => ({ ...entry, file: `${index}.tsx` }));
  const files = Object.fromEntries(cases.map(({ file, code }) => [file, code]));
  const folder = projectWith({ ".oxlintrc.json": config, ...files });
  const args = [programOf("oxlint", "bin/oxlint"), "--format", "json", ...Object.keys(files)];
  const { diagnostics } = JSON.parse(node(folder, args).stdout);

  const reportsIn = (file) =>
    diagnostics
      .filter(({ filename, code }) => filename === file && !/^(?!uri-template)[\w-]+\(/.test(code))
      .map(({ code, message, labels }) => [code ?? message, labels[0]?.span.offset])
      .sort((a, b) => a[1] - b[1]);
  const expectedIn = ({ code, rules, spans }) =>
    rules.map((rule, index) => [
      `uri-template(${rule})`,
      Buffer.byteLength(code.slice(0, spans[index][0])),
    ]);
  expect(cases.map(({ code, file }) => [code, reportsIn(file)])).toEqual(
    cases.map((entry) => [entry.code, expectedIn(entry)]),
  );
});
