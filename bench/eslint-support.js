import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import typescript from "typescript-eslint";

/** Larger files are bundles, which ESLint itself takes minutes over. */
const MAX_BYTES = 1_000_000;

export const TYPESCRIPT = ["**/*.{ts,mts,cts,tsx}"];

export const LANGUAGES = [
  {
    files: ["**/*.{js,mjs,cjs,jsx}"],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: TYPESCRIPT, languageOptions: { parser: typescript.parser } },
];

/** Each source file under a folder. ESLint gets it as `filename`, which it does not ignore. */
export function* sourceFiles(folder) {
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    const path = join(folder, name);
    const stats = /\.[cm]?[jt]sx?$/.test(name) && statSync(path, { throwIfNoEntry: false });
    if (!stats || !stats.isFile() || stats.size > MAX_BYTES) continue;
    const filename = name.replaceAll("node_modules", "modules");
    yield { name, filename, text: readFileSync(path, "utf8") };
  }
}

export function excerpt(text, { line, column }) {
  const source = text.split("\n")[line - 1];
  return source.slice(Math.max(0, column - 80), column + 80).trim();
}
