import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // The same mapping as `paths` in tsconfig.json.
    alias: [
      {
        find: /^@uri-template-lint\/(validator|documents|engine)$/,
        replacement: `${packages}/$1/src/index.ts`,
      },
      {
        find: /^@uri-template-lint\/(validator|documents|engine)\/(internal|bundled)$/,
        replacement: `${packages}/$1/src/$2.ts`,
      },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test-suite/test/**/*.test.ts"],
    // Many tests start a real host in a child process, and wait for it.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    chaiConfig: { truncateThreshold: 400 },
  },
});
