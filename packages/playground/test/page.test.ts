import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import axe from "axe-core";
import { expect, it, onTestFinished } from "vitest";
import { PAGE_URL } from "../scripts/chromium.js";
import { buttonOf, editorText, eventually, fixButtons, inBrowser, open } from "./support.ts";
import { openDocument, textsOf, type, visit } from "./support.ts";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const PHONE = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };

async function copyLink(page) {
  await buttonOf(page, "Copy link").click();
  await textsOf(page, "#notice").toEqual([expect.stringMatching(/^Link copied/)]);
  return page.evaluate(() => navigator.clipboard.readText());
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab does not reach ${target}.`);
}

inBrowser("the page", () => {
  it("runs from a static host, and asks it for nothing more", async () => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.setHeader("content-type", "text/html").end(readFileSync(new URL(PAGE_URL)));
    });
    onTestFinished(() => void server.close());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const origin = `http://127.0.0.1:${server.address().port}`;

    const { page, complaints } = await visit(`${origin}/try/#document=`);
    await type(page, `openapi: 3.1.0\npaths:\n  /a: { $ref: a }\n  /b: { $ref: "${origin}/b" }`);
    await textsOf(page, "#document-note").toEqual([expect.stringMatching(/1 other file.*: a\.$/)]);
    expect(complaints).toEqual([]);

    await expect(page.evaluate(() => fetch("/more"))).rejects.toThrow("Failed to fetch");
    await eventually(() => complaints.length).toBe(2);
    expect(complaints.splice(0)[0]).toContain("Content Security Policy");
    expect(requests).toEqual(["/try/"]);
  });

  it("keeps a template, its values and its URL in the address", async () => {
    const page = await open("#template=");
    await type(page, "/a%20b{+x}{&y}{#z}");
    await page.getByLabel("x", { exact: true }).fill("1&2=3 +é");
    await page.getByLabel("URL to match").fill("/a%20b/c&y=1#top");
    await eventually(() => page.url()).toContain("top");

    const { page: other } = await visit(page.url());
    await editorText(other).toBe("/a%20b{+x}{&y}{#z}");
    await textsOf(other, "#expansion").toEqual(["/a%20b1&2=3%20+%C3%A9"]);
    expect(await other.getByLabel("URL to match").inputValue()).toBe("/a%20b/c&y=1#top");

    await other.goto(`${PAGE_URL}#template=/next`);
    await editorText(other).toBe("/next");
  });

  it("copies a link to the tab in view, and to nothing of the other", async () => {
    const text = "# 😀\npaths:\n  /a/{id: {}";
    const page = await openDocument(text, CLIPBOARD);
    await page.getByRole("combobox", { name: "Format" }).selectOption("OpenAPI");
    const { page: other } = await visit(await copyLink(page));
    await editorText(other).toBe(text);
    await textsOf(other, ".name").toEqual(["path-syntax"]);

    await page.getByRole("tab", { name: "Template" }).click();
    await type(page, "/u");
    await buttonOf(page, "Copy link").click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /#template=\/u&url=[^&]+$/,
    );
  });

  it("says so when a link is cut short, or a document is too large for one", async () => {
    const page = await open("#document=U1b4MH");
    await textsOf(page, "#notice").toEqual([expect.stringContaining("cut short")]);

    const buffer = Buffer.from(randomBytes(800_000).toString("hex").replace(/.{80}/g, "# $&\n"));
    await page.setInputFiles("#file", { name: "large.yaml", mimeType: "text/plain", buffer });
    await textsOf(page, "#document-verdict .badge").toEqual(["No known format"]);
    await buttonOf(page, "Copy link").click();
    await textsOf(page, "#notice").toEqual(["This is too large for a link."]);
    expect(page.url()).toBe(PAGE_URL);
  });

  it("shows markup as text", async () => {
    const markup = "<u>bold</u>";
    const page = await open(`#template=/{__proto__}&value.__proto__=${markup}&url=/%253Cu%253E`);
    await textsOf(page, "#expansion").toEqual(["/%3Cu%3Ebold%3C%2Fu%3E"]);
    await textsOf(page, "#matched code").toEqual(["<u>"]);
    await type(page, `/{${markup}}`);
    await editorText(page).toBe(`/{${markup}}`);

    await page.getByRole("tab", { name: "Document" }).click();
    await type(page, `openapi: 3.1.0\npaths:\n  ${markup}: {}\n  /b: { $ref: "<u>" }`);
    await textsOf(page, "#templates code").toEqual([markup, "/b"]);
    await textsOf(page, "#document-note").toEqual([expect.stringContaining("<u>")]);
    await textsOf(page, ".findings").toEqual([expect.stringContaining(markup)]);
    expect(await page.locator("u").count()).toBe(0);
  });

  it("works by keyboard alone", async () => {
    const page = await open("#template=/u/{id");
    await tabTo(page, fixButtons(page));
    await page.keyboard.press("Enter");
    await tabTo(page, page.getByLabel("id", { exact: true }));
    await page.keyboard.type("7");
    await textsOf(page, "#expansion").toEqual(["/u/7"]);

    await tabTo(page, page.getByRole("tab", { name: "Template" }));
    await page.keyboard.press("ArrowRight");
    await tabTo(page, buttonOf(page, "HAL"));
    await page.keyboard.press("Space");
    await textsOf(page, "#document-verdict").toEqual(["2 errors HAL"]);
    await tabTo(page, fixButtons(page).first());
    await page.keyboard.press("Enter");
    await textsOf(page, "#document-verdict").toEqual(["1 error HAL"]);
  });

  it.each([
    ["light", "a desktop", {}],
    ["dark", "a phone", PHONE],
  ])("in %s on %s, fits the width and passes axe's checks", async (colorScheme, _, device) => {
    const page = await open("", { colorScheme, ...device });
    await page.evaluate(axe.source);
    const audit = async () => {
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width).toBe(page.viewportSize().width);
    };
    const background = await page.$eval("body", (body) => getComputedStyle(body).backgroundColor);
    expect(Number(/\d+/.exec(background)) < 128).toBe(colorScheme === "dark");

    for (const example of ["Files", "Errors", "Warnings", "Search"]) {
      await buttonOf(page, example).click();
      await audit();
    }
    await type(page, `/${"a".repeat(200)}/:id{?${"b".repeat(200)}}`);
    await audit();
    await page.getByRole("tab", { name: "Document" }).click();
    await page.waitForSelector("#results:not([aria-busy])");
    await audit();
  });
});
