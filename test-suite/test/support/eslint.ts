import { Linter } from "eslint";
import { Linter as Linter8 } from "eslint8";
import { Linter as Linter9 } from "eslint9";
import typescript from "typescript-eslint";
import plugin from "../../../packages/eslint-plugin/dist/index.mjs";
import { readCases, unmark } from "./cases.ts";

export { plugin };

export const HOSTS = { "ESLint 10": Linter, "ESLint 9": Linter9, "ESLint 8.57": Linter8 };

export const SOURCE_CASES = ["source", "source-places", "source-readers", "source-values"]
  .flatMap((name) => Object.values(readCases(name)).flat())
  .map((entry) => {
    const { text: code, spans } = unmark(entry.code);
    return { ...entry, code, spans };
  });

export function configWith(extra = {}) {
  return [
    { files: ["**/*.tsx"], languageOptions: { parser: typescript.parser } },
    { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    plugin.configs.recommended,
    extra,
  ];
}

export function lintCode(code, { filename = "file.tsx", Host = Linter, ...extra } = {}) {
  return new Host({ configType: "flat" }).verify(code, configWith(extra), filename);
}

/** The offsets in `code` of a message's start and end. */
export function spanOf(code, { line, column, endLine, endColumn }) {
  const starts = [
    0,
    ...[...code.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((end) => end.index + end[0].length),
  ];
  return [starts[line - 1] + column - 1, starts[endLine - 1] + endColumn - 1];
}
