import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, it } from "vitest";
import { folderWith } from "../../../test-suite/test/support/hosts.ts";
import { blocksOf } from "../../../test-suite/test/support/markdown.ts";
import { SERVER } from "./editor.ts";

const API = `openapi: 3.1.0
servers:
  - url: https://example.com/😀/{{region}}
    variables: { region: { default: eu } }
`;

const version = spawnSync("nvim", ["--version"], { encoding: "utf8" }).stdout?.match(
  /v(\d+)\.(\d+)/,
);
const isRecent = version && (Number(version[1]) > 0 || Number(version[2]) >= 11);
const [recent, older] = blocksOf("docs/editor.md").filter(({ language }) => language === "lua");

it.skipIf(!version && !process.env.URI_TEMPLATE_NEOVIM)(
  "works in Neovim, set up as the manual says",
  () => {
    const folder = folderWith({ "api.yaml": API, "init.lua": (isRecent ? recent : older).code });
    symlinkSync(SERVER, join(folder, "uri-template-language-server"));
    const homes = ["CONFIG", "DATA", "STATE", "CACHE"].map((name) => [`XDG_${name}_HOME`, folder]);
    const env = {
      ...process.env,
      ...Object.fromEntries(homes),
      PATH: folder + delimiter + process.env.PATH,
    };
    const script = `luafile ${join(import.meta.dirname, "neovim.lua").replaceAll(" ", "\\ ")}`;
    const { stdout, stderr, error } = spawnSync(
      "nvim",
      ["--headless", "-u", "init.lua", "-i", "NONE", "-n", "-c", script],
      { cwd: folder, encoding: "utf8", timeout: 55_000, env },
    );
    expect(error).toBeUndefined();
    expect(JSON.parse(stdout), stderr).toEqual({
      opened: ["server-url {{region}}"],
      fixed: "  - url: https://example.com/😀/{region}",
      hover: expect.stringContaining("Example: `https://example.com/😀/"),
      completed: "  - url: https://example.com/😀/{region}",
    });
  },
);
