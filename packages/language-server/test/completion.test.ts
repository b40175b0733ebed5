import { expect, it } from "vitest";
import { startEditor } from "./editor.ts";

const VARIABLES = "    variables: { region: { default: eu }, port: { default: '1' } }\n";
const server = (line) => `openapi: 3.1.0\nservers:\n  - ${line}\n${VARIABLES}`;
const path = (line) => `openapi: 3.1.0
paths:
  ${line}
    parameters: [{ name: user-id, in: path, required: true }, { name: q, in: query }]
`;
const json = (line) => `{
  "openapi": "3.1.0",
  "servers": [{
    ${line}
    "variables": { "region": { "default": "eu" }, "port": { "default": "1" } }
  }]
}`;

it.each([
  [server, "url: https://{‸", ["region", "port"], "url: https://{region}"],
  [server, "url: https://{‸}.a", ["region", "port"], "url: https://{region}.a"],
  [server, "url: https://{r‸xx}.a", ["region", "port"], "url: https://{region}.a"],
  [server, "url: https://{‸.a:{port}", ["region", "port"], "url: https://{region}.a:{port}"],
  [server, "url: https://{region}:{‸", ["port", "region"], "url: https://{region}:{port}"],
  [server, "url: {‸", ["region", "port"], "url: {region}"],
  [server, "url: {‸}/a", ["region", "port"], "url: {region}/a"],
  [server, "url: 'it''s/{re‸", ["region", "port"], "url: 'it''s/{region}"],
  [server, 'url: "\\u00e9😀{‸"', ["region", "port"], 'url: "\\u00e9😀{region}"'],
  [server, "url: >-\n      https://{‸", ["region", "port"], "url: >-\n      https://{region}"],
  [path, "/a/{‸", ["user-id"], "/a/{user-id}"],
  [path, "/a/{‸:", ["user-id"], "/a/{user-id}:"],
  [path, "/a/{user-‸}/b:", ["user-id"], "/a/{user-id}/b:"],
  [json, '"url": "/{‸}",', ["region", "port"], '"url": "/{region}",'],
  [json, '"url": "/{‸}"', ["region", "port"], '"url": "/{region}"'],
  [json, '"url": "/{r‸', ["region", "port"], '"url": "/{region}'],
  [json, '"url": "/{‸}', ["region", "port"], '"url": "/{region}'],
])("completes case %#, %j %j", async (file, line, labels, result) => {
  const editor = await startEditor();
  editor.open("a", file === path ? path("/a:") : file(file === json ? '"url": "/",' : "url: /"));
  await editor.diagnostics("a");
  const items = await editor.complete("a", file(line));
  expect(items.map(({ label }) => label)).toEqual(labels);
  expect(editor.apply("a", [items[0].textEdit])).toBe(file(result));
});

it("offers nothing outside the braces of a template", async () => {
  const editor = await startEditor();
  editor.open("a", "");
  for (const text of [
    server("url: https://‸"),
    server("url: https://{region}‸"),
    server("url: /\n    description: a {‸"),
    server("url: / # {‸"),
    json('"url": "/", "x-a": {‸},'),
  ]) {
    expect(await editor.complete("a", text), text).toEqual([]);
  }
});

it("completes the names of another file, as it stands in the editor", async () => {
  const editor = await startEditor({ "item.yaml": "parameters: [{ name: old, in: path }]" });
  editor.open("item.yaml");
  editor.replace("item.yaml", "old", "fresh");
  editor.open("api.yaml", "");
  const text = "openapi: 3.1.0\npaths:\n  /a/{‸}: { $ref: item.yaml }";
  expect(await editor.complete("api.yaml", text)).toMatchObject([{ label: "fresh" }]);
});

const thing = (href) => `"@context": https://www.w3.org/2022/wot/td/v1.1
title: Lamp
properties:
  on:
    uriVariables: { unit: {}, since: {} }
    forms:
      - href: ${href}
`;
const channel = (address) => `asyncapi: 3.0.0
channels:
  user:
    address: ${address}
    parameters: { userId: {} }
`;

it.each([
  [thing, "/on{?‸", "/on{?unit}"],
  [thing, "/on{?unit,‸}", "/on{?unit,since}"],
  [thing, "/on{/u‸xx*,since}", "/on{/unit*,since}"],
  [channel, "user.{‸.seen", "user.{userId}.seen"],
])("completes in other formats, case %#", async (file, typed, result) => {
  const editor = await startEditor();
  editor.open("a", "");
  const [first] = await editor.complete("a", file(typed));
  expect(editor.apply("a", [first.textEdit])).toBe(file(result));
});
