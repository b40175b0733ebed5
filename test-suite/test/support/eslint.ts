import { Linter } from "eslint";
import typescript from "typescript-eslint";
import plugin from "../../../packages/eslint-plugin/dist/index.mjs";

export { plugin };

export function configWith(extra = {}) {
  return [
    { files: ["**/*.tsx"], languageOptions: { parser: typescript.parser } },
    { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    plugin.configs.recommended,
    extra,
  ];
}

export function lintCode(code, { filename = "file.tsx", Host = Linter, ...extra } = {}) {
  return new Host().verify(code, configWith(extra), filename);
}

/** The offsets in `code` of a message's start and end. */
export function spanOf(code, { line, column, endLine, endColumn }) {
  const starts = [
    0,
    ...[...code.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((end) => end.index + end[0].length),
  ];
  return [starts[line - 1] + column - 1, starts[endLine - 1] + endColumn - 1];
}
