import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { executablePath, launch, PAGE_URL } from "../scripts/chromium.js";

let browser;
let visits = [];

/** Tests in Chromium, skipped without it. Each fails on any request or error of its pages. */
export function inBrowser(name, tests) {
  describe.skipIf(!executablePath)(name, () => {
    beforeAll(async () => {
      browser = await launch();
    });
    afterAll(() => browser.close());
    afterEach(async () => {
      const ended = visits;
      visits = [];
      await Promise.all(ended.map(({ context }) => context.close()));
      expect(ended.flatMap(({ complaints }) => complaints)).toEqual([]);
    });
    tests();
  });
}

/** Opens an address in a new profile. Gives the page, and what it has done amiss so far. */
export async function visit(address, options = {}) {
  const context = await browser.newContext(options);
  const complaints = [];
  visits.push({ context, complaints });
  context.setDefaultTimeout(20_000);
  context.on("weberror", (event) => complaints.push(event.error().message));
  context.on("console", (message) => complaints.push(message.text()));
  context.on("request", (request) => {
    const isOwn = request.url() === address.split("#")[0] || request.url().startsWith("blob:");
    if (!isOwn) complaints.push(`A request for ${request.url()}`);
  });
  const page = await context.newPage();
  await page.goto(address);
  return { page, complaints };
}

export async function open(fragment = "", options = {}) {
  return (await visit(PAGE_URL + fragment, options)).page;
}

export const editorOf = (page) => page.locator(".cm-content:visible");
export const buttonOf = (page, name) => page.getByRole("button", { name, exact: true });
export const fixButtons = (page) => page.getByRole("button", { name: /^Fix: / });

export async function type(page, text) {
  await editorOf(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export async function openDocument(text, options) {
  const page = await open("#document=", options);
  await textsOf(page, "#document-verdict .badge").toEqual(["Nothing to check yet"]);
  await type(page, text);
  await page.waitForSelector("#results:not([aria-busy])");
  return page;
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

export const textsOf = (page, selector) =>
  eventually(() => page.locator(selector).filter({ visible: true }).allTextContents());

export const editorText = (page) =>
  eventually(async () => (await editorOf(page).locator(".cm-line").allTextContents()).join("\n"));
