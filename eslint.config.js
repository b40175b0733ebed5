import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import typescript from "typescript-eslint";
import uriTemplate from "uri-template-lint/eslint";

/** The workspaces that each may import. */
const IMPORTS = {
  validator: [],
  "ajv-format": ["validator"],
  "eslint-plugin": ["validator"],
  documents: ["validator"],
  "spectral-ruleset": ["documents", "validator"],
  engine: ["documents", "validator"],
  cli: ["engine", "documents", "validator"],
  "language-server": ["engine", "documents", "validator"],
  playground: ["engine", "documents", "validator"],
};

const packageZones = Object.entries(IMPORTS).map(([name, allowed]) => ({
  target: `packages/${name}/src`,
  from: "packages",
  except: [name, ...allowed],
}));

const formatZones = [
  { target: "core", except: ["core"] },
  { target: "shared", except: ["core", "shared"] },
].map(({ target, except }) => ({
  target: `packages/documents/src/${target}`,
  from: "packages/documents/src",
  except,
  message: "What formats share names no format.",
}));

const NODE_GLOBALS = [
  "Buffer",
  "__dirname",
  "__filename",
  "global",
  "process",
  "require",
  "setImmediate",
];

export default defineConfig(
  globalIgnores(["**/dist", "**/.turbo"]),
  js.configs.recommended,
  typescript.configs.strict,
  // Tests hold broken templates on purpose.
  { ...uriTemplate.configs.recommended, ignores: ["**/test/**"] },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [
        createNodeResolver({ tsconfig: { configFile: `${import.meta.dirname}/tsconfig.json` } }),
      ],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { basePath: import.meta.dirname, zones: [...packageZones, ...formatZones] },
      ],
    },
  },
  {
    files: ["packages/{validator,documents,engine,playground}/src/**/*.ts"],
    rules: {
      "import-x/no-nodejs-modules": "error",
      "no-console": "error",
      "no-restricted-globals": ["error", ...NODE_GLOBALS],
    },
  },
  {
    // Node types are compared as strings, so that the enum's package is not needed at run time.
    files: ["packages/eslint-plugin/src/**/*.ts"],
    rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" },
  },
);
