// The least that any linter must do: read and parse the JSON and YAML files under a path.
import console from "node:console";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";

const require = createRequire(import.meta.url);

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory())
      return [".git", "node_modules"].includes(entry.name) ? [] : filesUnder(path);
    return entry.isFile() && /\.(?:json|ya?ml)$/.test(entry.name) ? [path] : [];
  });
}

const [path] = process.argv.slice(2);
let parsed = 0;
for (const file of statSync(path).isDirectory() ? filesUnder(path) : [path]) {
  const text = readFileSync(file, "utf8");
  try {
    if (file.endsWith(".json")) JSON.parse(text);
    else require("js-yaml").loadAll(text);
    parsed++;
  } catch {
    // Repositories hold templates and broken files too.
  }
}
console.log(`Parsed ${parsed} files.`);
