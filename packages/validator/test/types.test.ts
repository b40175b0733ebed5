// Compiles programs against the built declarations, as a user's project would.
import { join } from "node:path";
import { expect, it } from "vitest";
import { readCases, unmark } from "../../../test-suite/test/support/cases.ts";
import { node, projectWith, ROOT } from "../../../test-suite/test/support/hosts.ts";

function compile(lines) {
  const head = `import { expand, parse, type Template, uriTemplate } from "uri-template-lint";`;
  const folder = projectWith({ "main.mts": [head, ...lines].join("\n") });
  const flags = [
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--types",
    "node",
    "--skipLibCheck",
  ];
  return node(folder, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "main.mts"]).stdout;
}

const refused = (line) => `// @ts-expect-error\n${line}`;

it("knows the variables of a literal", () => {
  const output = compile([
    `const template = parse("/u/{id}{/rest*}{?page,q:3}");`,
    `const names: readonly ("id" | "rest" | "page" | "q")[] = template.variables;`,
    `template.expand({ id: 1, rest: ["a"], q: undefined });`,
    refused(`template.expand({ ID: 1 });`),
    refused(`template.expand({ id: [["nested"]] });`),
    refused(`template.expandPartial({ pages: 1 });`),
    refused(`expand("/{a}", { b: 1 });`),
    `template.match("/u/1")?.page;`,
    refused(`template.match("/u/1")?.pages;`),
    `const id: number | undefined = template.match("/u/1", { transform: Number })?.id;`,
    `template.expand({ id: new Date() }, { transform: String });`,
    `template.concat("{#part}").expand({ id: 1, part: 2 });`,
    refused(`template.joinPath("{a}").expand({ b: 2 });`),
    `const general: Template = template;`,
    `declare const text: string;`,
    `parse(text).expand({ anything: 1 });`,
    "uriTemplate(text).expand({ anything: 1 }); uriTemplate(`${text}/{a}`).expand({ b: 1 });",
    `interface Query { id: number }`,
    `declare const query: Query; template.expand(query); parse(text).expand(query);`,
  ]);
  expect(output).toBe("");
});

it("uriTemplate accepts every valid case, and refuses the invalid ones in printable ASCII", () => {
  const cases = readCases("syntax");
  const call = (text) => `uriTemplate(${JSON.stringify(text)});`;
  const textOf = ({ text, marked }) => text ?? unmark(marked).text;
  const valid = [...[...cases.valid, ...cases.suspicious].map(textOf), ...cases.innocent];
  const invalid = cases.invalid.map(textOf).filter((text) => /^[ -~]*$/.test(text));
  const long = ["{a}".repeat(1500), "%20".repeat(1500), `{${"a,".repeat(1500)}a}`];
  expect(compile([...[...valid, ...long].map(call), ...invalid.map(call).map(refused)])).toBe("");
});
