// Writes the page as one file, with its script, its worker, its styles and the licences within it.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Rolldown } from "tsdown";

const PACKAGE = join(import.meta.dirname, "..");
const STYLES = ["base", "editor", "findings", "template", "document"];

const read = (...path) => readFileSync(join(...path), "utf8");

async function bundle(entry, define = {}) {
  const { output } = await Rolldown.build({
    input: join(PACKAGE, "src", entry),
    platform: "browser",
    tsconfig: join(PACKAGE, "../../tsconfig.json"),
    transform: { target: "es2022", define },
    checks: { pluginTimings: false },
    onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
    write: false,
    output: { format: "iife", minify: true },
  });
  return output[0];
}

function licencesOf(moduleIds) {
  const folders = moduleIds.flatMap(
    (id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/")) ?? [],
  );
  const namesByText = new Map();
  for (const folder of new Set(folders.sort())) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file.`);
    const text = read(folder, file).trim();
    const { name } = JSON.parse(read(folder, "package.json"));
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  const sections = [...namesByText].map(([text, names]) => `${names.join(", ")}\n\n${text}`);
  return [`uri-template-lint\n\n${read(PACKAGE, "../../LICENSE").trim()}`, ...sections]
    .join("\n\n\n")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");
}

const worker = await bundle("document/worker.ts");
const page = await bundle("main.ts", { WORKER_SOURCE: JSON.stringify(worker.code) });
// HTML would take either of these for markup, even within a script's string.
const script = page.code.replace(/<(?=!--|\/script)/gi, "\\x3C");

// The browser itself then refuses every request, and every script but ours.
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const slots = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  styles: `<style>${STYLES.map((name) => read(PACKAGE, `src/styles/${name}.css`)).join("\n")}</style>`,
  licences: `<pre>${licencesOf([...page.moduleIds, ...worker.moduleIds])}</pre>`,
  script: `<script>${script}</script>`,
};

mkdirSync(join(PACKAGE, "dist"), { recursive: true });
writeFileSync(
  join(PACKAGE, "dist/index.html"),
  read(PACKAGE, "src/index.html").replace(/<!-- slot: (\w+) -->/g, (_, name) => slots[name]),
);
