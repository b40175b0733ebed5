import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, folderWith } from "../../../test-suite/test/support/hosts.ts";
import { schemaWith } from "./samples.ts";

const $schema = "http://json-schema.org/draft-07/schema#";

function fix(name, content) {
  const folder = folderWith({ [name]: content });
  const result = command(folder, ["--fix", name]);
  expect(readdirSync(folder)).toEqual([name]);
  return { ...result, bytes: readFileSync(join(folder, name)) };
}

it.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1")],
])("changes no other byte in %s", (_, encode) => {
  const write = (gap) =>
    `# é€  \r\n${schemaWith(`'/€''{?a,${gap}b}'  # {a, b}`)}enum: ["/é{${gap}c${gap}}", "{d-e}"]`;
  const { bytes, status, stdout } = fix("a.yaml", encode(write(" ")));
  expect(bytes).toEqual(encode(write("")));
  expect([status, stdout.split("\n").at(-2)]).toEqual([
    1,
    "Checked 3 templates in 1 file: 1 error, 0 warnings. Fixed 2 faults.",
  ]);
});

it("mends escapes and keys in JSON with comments", () => {
  const write = (gap) =>
    `{ // note\n"$schema":"${$schema}","propertyNames":{"format":"uri-template"},"default":{"\\/{a,${gap}b}":1,},}`;
  expect(fix("a.json", write("\\u0020\\t"))).toMatchObject({
    status: 0,
    bytes: Buffer.from(write("")),
  });
});

it.each([
  [
    "a.json",
    JSON.stringify({
      $schema,
      propertyNames: { format: "uri-template" },
      default: { "{a, b}": 1, "{a,b}": 2 },
    }),
  ],
  [
    "a.yaml",
    `$schema: ${$schema}\npropertyNames: { format: uri-template }\ndefault: { "{a, b}": 1, "{a ,b}": 2 }\n`,
  ],
  ["b.yaml", schemaWith("/{?a,\n  b}")],
])("leaves %s alone where a fix would repeat a key or join lines", (name, content) => {
  expect(fix(name, content)).toMatchObject({ status: 1, bytes: Buffer.from(content) });
});

it("keeps the mode and the link, and mends a referenced file", () => {
  const folder = folderWith({
    "root.json": { $schema, $ref: "link.yaml" },
    "real.yaml": schemaWith("/{a }"),
  });
  chmodSync(join(folder, "real.yaml"), 0o764);
  symlinkSync("real.yaml", join(folder, "link.yaml"));
  expect(command(folder, ["--fix", "root.json"]).status).toBe(0);
  expect(readFileSync(join(folder, "real.yaml"), "utf8")).toBe(schemaWith("/{a}"));
  expect(statSync(join(folder, "real.yaml")).mode & 0o777).toBe(0o764);
  expect(lstatSync(join(folder, "link.yaml")).isSymbolicLink()).toBe(true);
});
