// Minifying drops the licences of the libraries in a bundle, so they go in a file beside it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

const LIBRARY = /^.*[/\\]node_modules[/\\]((?:@[^/\\]+[/\\])?[^/\\]+)/;

function noticeOf([name, folder]: [string, string]): string {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file.`);
  return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

export function notices(fileName: string): Rolldown.Plugin {
  return {
    name: "notices",
    generateBundle(_, bundle) {
      const libraries = new Map<string, string>();
      for (const chunk of Object.values(bundle)) {
        for (const id of chunk.type === "chunk" ? chunk.moduleIds : []) {
          const [folder, name] = LIBRARY.exec(id) ?? [];
          if (folder && name) libraries.set(name, folder);
        }
      }
      const source = [...libraries].sort().map(noticeOf).join("\n---\n\n");
      this.emitFile({ type: "asset", fileName, source });
    },
  };
}
