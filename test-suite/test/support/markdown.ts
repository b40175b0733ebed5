import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./hosts.ts";

export const PAGES = [
  "README.md",
  "test-suite/README.md",
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`),
];

export function readPage(page) {
  return readFileSync(join(ROOT, page), "utf8");
}

/** The fenced blocks of a page. One that begins with a file's name in a comment is that file. */
export function blocksOf(page) {
  return [...readPage(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, code]) => ({
    page,
    language,
    code,
    file: /^(?:#|\/\/) (\S+\.\w+)\n/.exec(code)?.[1],
  }));
}
