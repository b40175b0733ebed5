// Compiles programs against the built declarations, as a user's project would.
import { join } from "node:path";
import { expect, it } from "vitest";
import { readCases, unmark } from "../../../test-suite/test/support/cases.ts";
import { node, projectWith, ROOT } from "../../../test-suite/test/support/hosts.ts";

function compile(lines) {
  const head = `import { createRouter, expand, parse, type Template, uriTemplate } from "uri-template-lint";`;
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
    `template.expand(); template.expand([1, ["a"]]); template.expand(new URLSearchParams());`,
    `template.expand({ rest: [["a", 1], ["a", 2]], page: new FormData() }, { encode: (text) => text });`,
    `interface Query { id: number }`,
    `declare const query: Query; template.expand(query); parse(text).expand(query);`,
  ]);
  expect(output).toBe("");
});

it("knows the type of each value that a router gives", () => {
  const output = compile([
    `import type { Router, RouteValues } from "uri-template-lint";`,
    `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`,
    `const router = createRouter(["/u/{id}{/rest*}{?q:3,more*}", "/f/{+path}", "/"], { maps: ["more"] });`,
    `const found = router.match("/")!;`,
    `if (found.template === "/f/{+path}") true satisfies Same<typeof found.values, { path: string }>;`,
    `type User = { id: string; rest?: string[]; q?: string; more?: Record<string, string> };`,
    `if (found.index === 0) true satisfies Same<typeof found.values, User>;`,
    refused(`found.values.path;`),
    `true satisfies Same<RouteValues<"{a*,b}">, { a: string[]; b?: string }>;`,
    `createRouter(["{a*}"], { spanSegments: true }).match("")!.values.a satisfies string;`,
    `createRouter(["{a*}"], { patterns: { a: /a/ } }).match("")!.values.a satisfies string[];`,
    `createRouter([parse("/{a}")]).matchAll("")[0]!.values.a satisfies string | string[] | undefined;`,
    refused(`createRouter([parse("/{a}")]).match("")!.values.b;`),
    `declare const texts: string[];`,
    `createRouter(texts).match("")!.values satisfies Record<string, string | string[]>;`,
    `const general: Router = router;`,
    `createRouter(new Set(texts)) satisfies Router;`,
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
