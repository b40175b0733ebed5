// The browser for the tests and the screenshot: the one that CHROMIUM names, or one on the PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export const PAGE_URL = pathToFileURL(join(import.meta.dirname, "../dist/index.html")).href;

export const executablePath =
  process.env.CHROMIUM ||
  NAMES.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  ).find(existsSync);

export async function launch() {
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  const { chromium } = await import("playwright-core");
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  return chromium.launch({ executablePath, args });
}
