import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer, ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js";
import { describe, expect, it } from "vitest";
import { matchAll, parse } from "../src/index.ts";

describe("match", () => {
  it("passes over unknown query parameters when asked", () => {
    const options = { ignoreUnknownQuery: true };
    expect(parse("/s{?q}").match("/s?utm=1&q=a", options)).toEqual({ q: "a" });
    expect(parse("/s/{id}").match("/s/1?utm=1", options)).toEqual({ id: "1" });
  });

  it("lets an exploded variable span segments when asked", () => {
    const values = parse("fs://{path*}/raw").match("fs://a/b%20c/raw", { spanSegments: true });
    expect(values).toEqual({ path: "a/b c" });
  });

  it("lets a hook restore a value, or refuse it and so steer the match", () => {
    const transform = (value, name) =>
      name !== "id" ? value : /^\d+$/.test(value) ? +value : undefined;
    expect(parse("/{id}-{slug}").match("/12-a-b", { transform })).toEqual({ id: 12, slug: "a-b" });
    expect(parse("/{id}").match("/x", { transform })).toBeNull();
  });

  it("keeps a variable named __proto__ as data", () => {
    expect(Object.keys(parse("/{__proto__}").match("/a"))).toEqual(["__proto__"]);
  });

  it.each([
    ["{a}{b}{c}{d}{e}{f}{g}{h}!", `${"a".repeat(20_000)}/!`],
    ["{/a*}{/b*}{/c*}{.d*}/end", `${"/a,".repeat(5000)}?/end`],
    ["{a*}{b*}{c*}!", `${"a,".repeat(10_000)}/!`],
    ["{a}{b}{c}{d}{a}{b}{c}{d}", `${"a".repeat(2000)}b`],
  ])("comes to an end with %s", (text, uri) => {
    expect(parse(text).match(uri)).toBeNull();
  });

  it("reads a long value", () => {
    const path = "a%20b/".repeat(20_000);
    expect(parse("/{+path}.txt").match(`/${path}.txt`)).toEqual({ path: decodeURI(path) });
  });
});

it("matchAll puts the most specific template first", () => {
  const templates = ["/{+any}", "/users/{id}", parse("/users/me"), "/teams/{id}"];
  expect(matchAll(templates, "/users/me")).toEqual([
    { template: templates[2], values: {} },
    { template: "/users/{id}", values: { id: "me" } },
    { template: "/{+any}", values: { any: "users/me" } },
  ]);
});

it("serves an MCP resource with optional query parameters", async () => {
  const template = parse("inv://parts/{bin}{?max,sku}");
  const resource = new ResourceTemplate(String(template), { list: undefined });
  resource.uriTemplate.match = (uri) => template.match(uri);
  const server = new McpServer({ name: "inventory", version: "1.0.0" });
  server.registerResource("parts", resource, {}, (uri, values) => ({
    contents: [{ uri: uri.href, text: JSON.stringify(values) }],
  }));
  const client = new Client({ name: "reader", version: "1.0.0" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  const read = async (uri) => JSON.parse((await client.readResource({ uri })).contents[0].text);

  expect(await read("inv://parts/a%201")).toEqual({ bin: "a 1" });
  expect(await read("inv://parts/a?sku=9")).toEqual({ bin: "a", sku: "9" });
  expect(await read("inv://parts/a?sku=9&max=5")).toEqual({ bin: "a", max: "5", sku: "9" });
  await expect(read("inv://parts/a/b")).rejects.toThrow("not found");
  await client.close();
});
