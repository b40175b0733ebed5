// Serves the manual's recipe to the SDK's own client. manual.test.ts checks its types.
import ts from "typescript";
import { expect, it } from "vitest";
import { node, projectWith } from "./support/hosts.ts";
import { blocksOf } from "./support/markdown.ts";

const CLIENT = `
  import { Client } from "@modelcontextprotocol/sdk/client/index.js";
  import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
  import { server } from "./server.mjs";

  const client = new Client({ name: "reader", version: "1.0.0" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  const read = (uri) =>
    client.readResource({ uri }).then(({ contents }) => JSON.parse(contents[0].text), String);
  console.log(JSON.stringify(await Promise.all(process.argv.slice(2).map(read))));
  await client.close();`;

it("the MCP recipe gives each URI to the most specific resource", () => {
  const expected = {
    "inv://parts/search": { name: "search", values: {} },
    "inv://parts/search?max=5&q=a,b&utm=1": { name: "search", values: { q: "a,b", max: "5" } },
    "inv://parts/a%201": { name: "part", values: { id: "a 1" } },
    "inv://parts/7?fields=sku": { name: "part", values: { id: "7", fields: ["sku"] } },
    "inv://parts/7/photo.png": { name: "file", values: { path: "parts/7/photo.png" } },
    "inv://parts/..%2Fkey": expect.stringContaining("not found"),
  };
  const { code } = blocksOf("docs/library.md").find((block) => block.code.includes("McpServer"));
  const server = ts.transpile(code, { target: "es2022", module: "es2022" });
  const folder = projectWith({ "server.mjs": server, "client.mjs": CLIENT });
  const { stdout, stderr } = node(folder, ["client.mjs", ...Object.keys(expected)]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(Object.values(expected));
});
