import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { Rolldown } from "tsdown";
import { expect, it } from "vitest";

it("bundles for a browser, and lints a description in two files from memory", async () => {
  const warnings = [];
  const { output } = await Rolldown.build({
    input: fileURLToPath(new URL("../src/bundled.ts", import.meta.url)),
    platform: "browser",
    tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
    checks: { pluginTimings: false },
    onLog: (_, { message }) => warnings.push(message),
    write: false,
    output: { format: "iife", name: "engine" },
  });
  expect([warnings, output[0].imports]).toEqual([[], []]);

  const page = `${output[0].code}
    const files = new engine.FileSet(engine.memoryHost({
      "/api.yaml": "openapi: 3.1.0\\npaths:\\n  /jars: { $ref: parts/jar.json }\\n",
      "/parts/jar.json": new TextEncoder().encode('{ "servers": [{ "url": "/{v" }], }'),
    }));
    JSON.stringify(engine.runJob({ path: "/api.yaml", isNamed: true }, {}, files).files);`;
  const webGlobals = { structuredClone, TextDecoder, TextEncoder, URL };
  expect(
    JSON.parse(runInNewContext(page, webGlobals)).flatMap(({ reports }) => reports),
  ).toMatchObject([{ path: "/parts/jar.json", rule: "server-url", line: 1, column: 26 }]);
});
