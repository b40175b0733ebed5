// Installs the packages into empty folders, as users do: see ../README.md.
import { execFile } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { startEditor } from "../../packages/language-server/test/editor.ts";
import { folderWith, node, ROOT } from "./support/hosts.ts";

const FILES = {
  "package.json": { private: true, scarfSettings: { enabled: false } },
  "api.yaml": "openapi: 3.1.0\npaths:\n  /a/{id: {}\n",
  "a.js": `a.uriTemplate = "{";`,
};

/** Gives the output also of a program that fails, for the assertion to show. */
async function run(cwd, program, ...args) {
  const {
    stdout,
    stderr,
    code = 0,
  } = await promisify(execFile)(program, args, { cwd }).catch((error) => error);
  return { code, stdout, output: stdout + stderr };
}

function expectLoads(folder, name, expression, expected) {
  const byImport = `const all = await import("${name}"); const it = all.default ?? all;`;
  const byRequire = `const it = require("${name}");`;
  for (const [type, head] of [
    ["module", byImport],
    ["commonjs", byRequire],
  ]) {
    const script = `${head} import("node:module").then(async ({ createRequire }) => {
      const load = createRequire(process.cwd() + "/");
      console.log(String(await ${expression}));
    });`;
    expect(node(folder, [`--input-type=${type}`, "-e", script])).toMatchObject({
      stdout: `${expected}\n`,
      stderr: "",
    });
  }
}

async function expectFinding(folder, rule, program, ...args) {
  const { code, output } = await run(folder, join(folder, "node_modules/.bin", program), ...args);
  expect([code, output]).toEqual([1, expect.stringContaining(rule)]);
}

const PARTS = {
  validator: {
    rootName: "uri-template-lint",
    use: (folder, name) => expectLoads(folder, name, `it.expand("/{a}", { a: 1 })`, "/1"),
  },
  "ajv-format": {
    rootName: "uri-template-lint/ajv",
    peer: "ajv@8",
    use: (folder, name) =>
      expectLoads(
        folder,
        name,
        `it(new (load("ajv"))()).validate({ type: "string", format: "uri-template" }, "{")`,
        false,
      ),
  },
  "spectral-ruleset": {
    rootName: "uri-template-lint/spectral",
    peer: "@stoplight/spectral-cli@6",
    async use(folder, name) {
      expectLoads(folder, name, `it.rules["path-syntax"].severity`, "error");
      writeFileSync(join(folder, ".spectral.yaml"), `extends: ["${name}"]`);
      await expectFinding(folder, "path-syntax", "spectral", "lint", "api.yaml");
    },
  },
  "eslint-plugin": {
    rootName: "uri-template-lint/eslint",
    peer: "eslint@10",
    async use(folder, name) {
      expectLoads(folder, name, "it.meta.namespace", "uri-template");
      writeFileSync(
        join(folder, "eslint.config.cjs"),
        `module.exports = [require("${name}").configs.recommended];`,
      );
      await expectFinding(folder, "valid-template", "eslint", "a.js");
    },
  },
  cli: {
    async use(folder, name) {
      if (name) expectLoads(folder, name, `it.run(["expand", "{a}", "a=x"])`, "x\n0");
      await expectFinding(folder, "path-syntax", "uri-template-lint", "api.yaml");
    },
  },
  "language-server": {
    async use(folder) {
      const program = join(folder, "node_modules/.bin/uri-template-language-server");
      const editor = await startEditor(folder, { program });
      editor.open("api.yaml");
      expect(await editor.marks("api.yaml")).toEqual(["path-syntax {id"]);
    },
  },
  documents: {
    use: (folder, name) =>
      name && expectLoads(folder, name, `it.detectKind({ _links: {} })`, "hal"),
  },
};

/** Packs what is built already, and has publint and attw look at the tarball. */
async function pack(path) {
  const folder = folderWith();
  const packed = await run(
    join(ROOT, path),
    "npm",
    "pack",
    "--ignore-scripts",
    "--pack-destination",
    folder,
  );
  const tarball = join(folder, packed.stdout.trim().split("\n").at(-1));
  const bin = (name) => join(ROOT, "node_modules/.bin", name);
  expect(await run(ROOT, bin("publint"), "--strict", tarball)).toEqual(
    expect.objectContaining({ code: 0 }),
  );
  const flags = ["--no-definitely-typed", "--exclude-entrypoints", "config.schema.json"];
  expect(await run(ROOT, bin("attw"), tarball, ...flags)).toEqual(
    expect.objectContaining({ code: 0 }),
  );
  return tarball;
}

/** A repository of its own, so that work that is not yet committed is tested too. */
async function commitSources() {
  const folder = folderWith();
  const filter = (path) => !["node_modules", "dist", ".git", ".turbo"].includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Sources"]]) {
    expect(await run(folder, "git", ...args)).toEqual(expect.objectContaining({ code: 0 }));
  }
  return `git+${pathToFileURL(folder).href}`;
}

async function install(...specs) {
  const folder = folderWith(FILES);
  const flags = ["--no-audit", "--no-fund", "--prefer-offline"];
  expect(await run(folder, "npm", "install", ...flags, ...specs.filter(Boolean))).toEqual(
    expect.objectContaining({ code: 0 }),
  );
  return folder;
}

describe.skipIf(!process.env.URI_TEMPLATE_INSTALL)("installed", { timeout: 900_000 }, () => {
  it.each([
    ["the root tarball", () => pack(".")],
    ["a git URL", commitSources],
  ])("from %s, every part runs", async (_, getSpec) => {
    const parts = Object.values(PARTS);
    const folder = await install(await getSpec(), ...parts.map(({ peer }) => peer));
    for (const { use, rootName } of parts) await use(folder, rootName);
  });

  it.each(Object.entries(PARTS))("from its own tarball, %s runs", async (name, { use, peer }) => {
    await use(await install(await pack(`packages/${name}`), peer), `@uri-template-lint/${name}`);
  });
});
