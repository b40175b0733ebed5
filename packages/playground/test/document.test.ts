import { expect, it } from "vitest";
import { EXAMPLES } from "../src/document/examples.ts";
import { buttonOf, editorText, eventually, fixButtons, inBrowser, open } from "./support.ts";
import { openDocument, textsOf } from "./support.ts";

const API = `openapi: 3.1.0
paths:
  /jars/{id:
    get:
      parameters:
        - { name: id, in: path, required: true, example: 7 }
        - { name: lid, in: query, example: tin }
        - { name: size, in: query, content: { application/json: {} } }
        - { name: key, in: header }`;

const NOTES = '{ "resourceTemplates": [{ "name": "é", "uriTemplate": "n://\\u00e9/{a, b}" }] }';

async function drop(page, selector, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}

inBrowser("a document", () => {
  it("shows a finding in YAML, fixes it, and opens an operation as a template", async () => {
    const page = await openDocument(API);
    await textsOf(page, "#document-verdict").toEqual(["1 error OpenAPI"]);
    await textsOf(page, ".cm-lintRange-error").toEqual(["{id"]);
    await textsOf(page, ".origin > *").toEqual(["Error", "path-syntax", "line 3"]);

    await fixButtons(page).click();
    await editorText(page).toBe(API.replace("{id:", "{id}:"));
    await textsOf(page, "#document-verdict").toEqual(["No findings OpenAPI"]);
    await textsOf(page, "#templates code").toEqual(["/jars/{id}{?lid}"]);
    await textsOf(page, "#templates .hint").toEqual([
      expect.stringMatching(/^Without size \([^()]*\)\.$/),
    ]);

    await buttonOf(page, "Try /jars/{id}{?lid}").click();
    await textsOf(page, "#values label").toEqual(["id", "lid"]);
    await textsOf(page, "#expansion").toEqual(["/jars/7?lid=tin"]);
  });

  it("selects a finding in JSON, behind an escape, and fixes it", async () => {
    const page = await openDocument(NOTES);
    await page.locator("#document-findings .place").click();
    await eventually(() => page.evaluate(() => String(getSelection()))).toBe(" ");
    await fixButtons(page).click();
    await editorText(page).toBe(NOTES.replace("a, b", "a,b"));
  });

  it("refuses a fix that would repeat a key", async () => {
    const text = "openapi: 3.1.0\npaths:\n  /a/{id: {}\n  /a/{id}: {}";
    const page = await openDocument(text);
    await fixButtons(page).first().click();
    await textsOf(page, "#notice").toEqual([expect.stringMatching(/^Left unchanged: .*duplicate/)]);
    await editorText(page).toBe(text);
  });

  it("makes a fix once, however fast it is clicked", async () => {
    const page = await openDocument(API);
    await fixButtons(page).evaluate((button) => {
      setInterval(() => button.click(), 1);
    });
    await textsOf(page, "#document-verdict .badge").toEqual(["No findings"]);
    await page.waitForTimeout(300);
    await editorText(page).toBe(API.replace("{id:", "{id}:"));
  });

  it("takes a file that is dropped on either tab or chosen, in its own encoding", async () => {
    const page = await open();
    await drop(page, "h1", "notes.json", Buffer.from(`\ufeff${NOTES}`, "utf16le"));
    await editorText(page).toBe(NOTES);
    await textsOf(page, "#document-verdict").toEqual(["1 error MCP resources"]);

    await drop(page, "#document .cm-content", "api.yml", Buffer.from(API.replaceAll("\n", "\r\n")));
    await editorText(page).toBe(API);
    await textsOf(page, ".cm-lintRange-error").toEqual(["{id"]);

    await drop(page, "h1", "logo.png", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\r", "latin1"));
    await textsOf(page, "#notice").toEqual(["Cannot open logo.png: it is not text."]);
    await editorText(page).toBe(API);

    const chooser = page.waitForEvent("filechooser");
    await buttonOf(page, "Open file").click();
    const buffer = Buffer.from(NOTES, "latin1");
    await (await chooser).setFiles({ name: "notes.json", mimeType: "application/json", buffer });
    await editorText(page).toBe(NOTES);
  });

  it("says when it knows no format, and takes the one that is chosen", async () => {
    const page = await openDocument("paths:\n  /a/{id: {}");
    await textsOf(page, "#document-verdict .badge").toEqual(["No known format"]);
    await page.getByRole("combobox", { name: "Format" }).selectOption("OpenAPI");
    await textsOf(page, ".name").toEqual(["path-syntax"]);
  });

  it("marks text that does not parse", async () => {
    const page = await openDocument('{ "openapi": "3.1.0",\n  "paths": { ');
    await textsOf(page, ".origin > *").toEqual(["Error", "parse-error", "line 2"]);
  });

  it("shows a long list a page at a time", async () => {
    const paths = Array.from({ length: 150 }, (_, index) => `  /p${index}/{id: {}`);
    const page = await openDocument(["openapi: 3.1.0", "paths:", ...paths].join("\n"));
    await textsOf(page, "#document-verdict .badge").toEqual(["150 errors"]);
    await textsOf(page, ".name").toHaveLength(100);
    await page.locator("#document-findings .more button").click();
    await textsOf(page, ".name").toHaveLength(150);
    await textsOf(page, ":focus").toEqual(["line 103"]);
  });

  it("starts from each example", async () => {
    const page = await open("#document=");
    for (const { title } of EXAMPLES) {
      await buttonOf(page, title).click();
      await textsOf(page, "#document-verdict .muted").toEqual([title]);
    }
  });
});
