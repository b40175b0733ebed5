// Prints a page of the manual. The build copies the pages beside the code.
import { readFileSync } from "node:fs";
import { oneOf } from "@uri-template-lint/engine";
import { advise, validate } from "@uri-template-lint/validator";
import { EXIT } from "../outcome.ts";
import { colorsFor } from "../report/frame.ts";
import { renderMarkdown } from "../report/markdown.ts";
import { print } from "../report/terminal.ts";
import { framesFor } from "./template.ts";

export interface Page {
  readonly markdown: string;
  /** A template that has the fault. */
  readonly example?: string;
}

const WIDTH = 100;

export async function explain(given: string): Promise<number> {
  const text = readFileSync(new URL("pages.json", import.meta.url), "utf8");
  const pages = new Map(JSON.parse(text) as [string, Page][]);
  const name = oneOf(given.replace(/^uri-template\//, ""), [...pages.keys()], "rule or code");
  const { markdown = "", example = "" } = pages.get(name) ?? {};
  const width = Math.min(process.stdout.columns || WIDTH, WIDTH);
  await print(renderMarkdown(markdown, width, colorsFor(process.stdout)));

  const faults = validate(example, name === "level-exceeded" ? { level: 1 } : {});
  const shown = (faults.length > 0 ? faults : advise(example)).filter(({ code }) => code === name);
  const frames = await framesFor(
    example,
    shown,
    faults.length > 0 ? "error" : "warn",
    process.stdout,
  );
  if (frames) await print(`\n${frames.trimEnd()}\n`);
  return EXIT.clean;
}
