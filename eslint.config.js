import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import uriTemplate from "uri-template-lint/eslint";

export default defineConfig(
  globalIgnores(["**/dist", "**/.turbo"]),
  js.configs.recommended,
  typescript.configs.strict,
  uriTemplate.configs.recommended,
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // Node types are compared as strings, so that the enum's package is not needed at run time.
    files: ["packages/eslint-plugin/src/**/*.ts"],
    rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" },
  },
);
