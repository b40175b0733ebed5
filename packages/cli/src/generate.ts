// The last step of the build: the configuration's schema, the pages of `--explain`, and the ES module.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { CONFIG_SCHEMA } from "@uri-template-lint/engine";
import type { Page } from "./commands/explain.ts";

const DOCS = "../../docs";

function rulePages(): [string, Page][] {
  return readdirSync(`${DOCS}/rules`)
    .filter((name) => name !== "README.md")
    .map((name) => [
      name.replace(/\.md$/, ""),
      { markdown: readFileSync(`${DOCS}/rules/${name}`, "utf8") },
    ]);
}

/** A code has a row in a table: its name, perhaps an example, and what is wrong. */
function codePages(): [string, Page][] {
  const sections = readFileSync(`${DOCS}/diagnostics.md`, "utf8").split(/^## /m);
  return sections.flatMap((section) => {
    const [, introduction = ""] = section.split(/\r?\n\r?\n/);
    return Array.from(
      section.matchAll(/^\| `([a-z-]+)` +\|(.*)\|\r?$/gm),
      ([, code = "", rest = ""]): [string, Page] => {
        const cells = rest.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
        const example = cells.length > 1 ? /`([^`]+)`/.exec(cells[0] ?? "")?.[1] : undefined;
        const source = introduction.startsWith("|") ? "" : `\n\n${introduction}`;
        return [code, { markdown: `# ${code}\n\n${cells.at(-1)}${source}`, example }];
      },
    );
  });
}

writeFileSync("config.schema.json", `${JSON.stringify(CONFIG_SCHEMA, undefined, 2)}\n`);
writeFileSync("dist/pages.json", JSON.stringify([...codePages(), ...rulePages()]));
writeFileSync("dist/index.mjs", `import cli from "./index.cjs";\nexport const { run } = cli;\n`);
writeFileSync("dist/index.d.mts", `export { run } from "./index.cjs";\n`);
for (const name of readdirSync("dist")) if (name.startsWith("generate.")) rmSync(`dist/${name}`);
