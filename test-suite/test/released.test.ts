// Holds what users' programs and files may rely on. It lets new names in, and no old one out.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lintDocument, rules } from "@uri-template-lint/documents";
import { advise, expand, parse, validate } from "@uri-template-lint/validator";
import Ajv from "ajv";
import { load } from "js-yaml";
import { describe, expect, it } from "vitest";
import { readCases } from "./support/cases.ts";
import { plugin } from "./support/eslint.ts";
import { command, findings, folderWith, node, projectWith, ROOT } from "./support/hosts.ts";

const released = readCases("released");
const entries = released.entries.flatMap(({ names, functions = [], objects = [], types = [] }) =>
  names.map((name) => ({ name, functions, objects, types })),
);
const api = (path) => `openapi: 3.1.0\npaths:\n  ${path}: {}\n`;
const schema = (template) =>
  `$schema: http://json-schema.org/draft-07/schema#\nformat: uri-template\ndefault: "${template}"\n`;

function evaluate(expression) {
  const script = `import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    console.log(JSON.stringify(await ${expression}));`;
  return JSON.parse(node(projectWith({ "main.mjs": script }), ["main.mjs"]).stdout);
}

describe("every entry point", () => {
  it.each(["import", "require"])("has its exports by %s", (loader) => {
    const names = JSON.stringify(entries.map(({ name }) => name));
    const found = evaluate(`Promise.all(${names}.map(async (name) => {
      const all = await ${loader}(name);
      const keys = ["default", ...Object.keys(all)];
      return Object.fromEntries(keys.map((key) => [key, typeof (key === "default" ? all.default ?? all : all[key])]));
    }))`);
    expect(found).toMatchObject(
      entries.map(({ functions, objects }) =>
        Object.fromEntries([
          ...functions.map((name) => [name, "function"]),
          ...objects.map((name) => [name, "object"]),
        ]),
      ),
    );
  });

  it("has its types", () => {
    const uses = entries.flatMap(({ name, types }) =>
      types.map((type) => `import("${name}").${type}`),
    );
    const literals = (values) => `${JSON.stringify(values)} satisfies`;
    const code = `export type All = [${uses}];
      ${literals(Object.keys(released.codes))} import("uri-template-lint").DiagnosticCode[];
      ${literals(Object.keys(released.documentRules))} import("@uri-template-lint/documents").RuleId[];
      ${literals(["openapi", "json-schema", "hal", "mcp"])} import("@uri-template-lint/documents").DocumentKind[];
      // @ts-expect-error The ids are a union, not any string.
      "no-such-rule" satisfies import("@uri-template-lint/documents").RuleId;`;
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "main.mts"];
    expect(node(projectWith({ "main.mts": code }), [tsc, ...flags])).toMatchObject({
      status: 0,
      stdout: "",
    });
  });
});

it("a template has its members", () => {
  const template = parse("/u/{id}{?q}");
  expect(template).toMatchObject({
    parts: [{ type: "literal", text: "/u/" }, { operator: "" }, { operator: "?" }],
    variables: ["id", "q"],
    level: 3,
    staticLength: 3,
    hasScheme: false,
    hasHost: false,
  });
  expect(template.expand({ id: 1 })).toBe("/u/1");
  expect(template.expandToUrl({ id: 1 }, "https://example.org").pathname).toBe("/u/1");
  expect(String(template.expandPartial({ id: 1 }))).toBe("/u/1{?q}");
  expect(template.bound).toEqual({});
  expect(template.match("/u/1?q=a,b")).toEqual({ id: "1", q: ["a", "b"] });
  expect(parse("/u").joinPath("{id}").concat("{?q}").equals(template)).toBe(true);
});

it("the rules have their ids and defaults", () => {
  expect(
    Object.fromEntries(rules.map(({ id, defaultSeverity }) => [id, defaultSeverity])),
  ).toMatchObject(released.documentRules);
  const inSpectral = evaluate(`Object.fromEntries(
    Object.entries((await import("uri-template-lint/spectral")).default.rules)
      .map(([id, rule]) => [id, rule.recommended ? rule.severity : "off"]))`);
  expect(inSpectral).toMatchObject(released.documentRules);
  for (const [id, severity] of Object.entries(released.eslintRules)) {
    expect(plugin.configs.recommended.rules[`uri-template/${id}`]).toBe(severity);
  }
});

it.each(Object.entries(released.codes))("the code %s is given for %j", (code, text) => {
  const found = [...validate(text, { level: 3 }), ...advise(text)];
  expect(found.map((diagnostic) => diagnostic.code)).toEqual([code]);
});

it.each([
  ["missing-value", {}],
  ["invalid-value", { a: [[1]] }],
])("the code %s is given for the values %j", (code, values) => {
  expect(() => expand("{a}", values, { strict: true })).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ code })] }),
  );
});

it.each(released.flags)("the arguments $args keep their meaning", (expected) => {
  const folder = folderWith({
    "error.yaml": api("/a/{id"),
    "warning.yaml": api("/a/:id"),
    "spaced.yaml": schema("{?a, b}"),
    "other.json": { format: "uri-template", default: "{?q}" },
    "off.json": { rules: { "path-syntax": "off" } },
  });
  const { status, stdout } = command(folder, expected.args.split(" "));
  expect(status).toBe(expected.status);
  if (expected.prints) expect(stdout).toMatch(new RegExp(expected.prints));
  const [name, pattern] = expected.file ?? [];
  if (name) expect(readFileSync(join(folder, name), "utf8")).toMatch(new RegExp(pattern));
});

it("a finding has its members, in the JSON report and from lintDocument", () => {
  const shared = {
    file: "a.yaml",
    rule: "template-syntax",
    severity: "error",
    message: expect.any(String),
    pointer: "/default",
    help: expect.any(String),
    code: "whitespace-in-expression",
    suggestion: { start: 4, end: 5, text: "", safe: true },
  };
  const text = schema("{?a, b}");
  expect(findings(folderWith({ "a.yaml": text, "b.yaml": `${api("/a")}x: [` }))).toMatchObject([
    { ...shared, line: 3, column: 15, endLine: 3, endColumn: 16 },
    { file: "b.yaml", rule: "parse-error", severity: "error", pointer: "" },
  ]);
  expect(lintDocument(load(text), { file: "a.yaml" })).toMatchObject({
    kind: "json-schema",
    findings: [{ ...shared, path: ["default"], target: "value", span: { start: 4, end: 5 } }],
    unresolved: [],
    templates: new Map([["a.yaml", 1]]),
  });
});

it.each([
  ["yaml", released.configuration],
  ["yml", released.configuration],
  ["json", load(released.configuration)],
])("a configuration with every key holds as .%s", (extension, content) => {
  const folder = projectWith({
    [`uri-template-lint.config.${extension}`]: content,
    "apis/a.yaml": `${api("/old/{id")}  /new/{id: {}\n  /a/:id: {}\n  /a b: { $ref: gone.yaml }\n`,
    "level.yaml": schema("{?q}"),
    "vendor/b.yaml": api("/{id"),
  });
  expect(findings(folder).map(({ rule, severity, line }) => [rule, severity, line])).toEqual([
    ["path-syntax", "error", 4],
    ["path-foreign-syntax", "error", 5],
    ["unresolved-ref", "warn", 6],
    ["template-level", "error", 3],
  ]);
  const config = load(released.configuration);
  const described = JSON.parse(readFileSync(join(folder, config.$schema), "utf8"));
  expect(new Ajv({ strict: false }).validate(described, config)).toBe(true);
});
