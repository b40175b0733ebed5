import { lintDocument, rules } from "@uri-template-lint/documents";
import { FileSet, memoryHost, REPORTED_RULES, runJob } from "@uri-template-lint/engine/bundled";
import { load } from "js-yaml";
import { format } from "prettier";
import { expect, it } from "vitest";
import { lintCode, plugin } from "./support/eslint.ts";
import { blocksOf, PAGES, readPage } from "./support/markdown.ts";

const eslintRules = Object.entries(plugin.rules).map(([id, { meta }]) => ({
  id,
  defaultSeverity: meta.docs.severity,
  description: meta.docs.description,
}));

const engineRules = REPORTED_RULES.filter(({ id }) => !rules.some((rule) => rule.id === id));

function expectExamples(id, rulesThatReport) {
  const page = `docs/rules/${id}.md`;
  expect(readPage(page)).toMatch(/\*\*Specification:\*\* .*## Failing.*## Passing/s);
  expect(blocksOf(page).map(({ code }) => rulesThatReport(code))).toEqual([[id], []]);
}

it.each(rules)("the examples of $id fail and pass", ({ id }) => {
  const options = { rules: { [id]: "warn" } };
  expectExamples(id, (code) => lintDocument(load(code), options).findings.map(({ rule }) => rule));
});

it.each(engineRules)("the examples of $id fail and pass", ({ id }) => {
  expectExamples(id, (code) => {
    const [file] = runJob({ path: "/a" }, {}, new FileSet(memoryHost({ "/a": code }))).files;
    return file.reports.map(({ rule }) => rule);
  });
});

it.each(eslintRules)("the examples of $id fail and pass", ({ id }) => {
  expectExamples(id, (code) => lintCode(code).map(({ ruleId }) => ruleId.split("/")[1]));
});

it("no page is left without its rule", () => {
  const names = ["README", ...[...REPORTED_RULES, ...eslintRules].map(({ id }) => id)];
  const pages = PAGES.filter((page) => page.startsWith("docs/rules/"));
  expect(pages.sort()).toEqual(names.map((name) => `docs/rules/${name}.md`).sort());
});

it("the table comes from the rules' metadata", async () => {
  const table = (list) =>
    `| Rule | Default | Reports |\n|-|-|-|\n` +
    list
      .map(
        (rule) =>
          `| [${rule.id}](${rule.id}.md) | ${rule.defaultSeverity} | ${rule.description} |\n`,
      )
      .join("");
  const page = [
    "# Rules",
    "<!-- Written from the rules' metadata by `npm test -- --update`. -->",
    "## Document rules",
    "These have the same ids in [the command](../command.md) and in [Spectral](../spectral.md).",
    table(rules),
    "## File rules",
    "These need the text of a file, so only the command and the editor have them. Spectral has its own.",
    table(engineRules),
    "## ESLint rules",
    "These are in the namespace `uri-template` of [the plugin](../eslint.md).",
    table(eslintRules),
  ].join("\n\n");
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot(
    "../../docs/rules/README.md",
  );
});
