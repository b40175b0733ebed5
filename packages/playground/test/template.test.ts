import { expect, it } from "vitest";
import { buttonOf, editorOf, editorText, fixButtons, inBrowser } from "./support.ts";
import { open, textsOf, type } from "./support.ts";

const field = (page, name) => page.getByLabel(name, { exact: true });

inBrowser("a template", () => {
  it("marks a fault as it is typed, explains it, and fixes it with a click", async () => {
    const page = await open("#template=");
    await editorOf(page).click();
    await page.keyboard.type("/😀/{id\n");
    await textsOf(page, ".cm-lintRange-error").toEqual(["{id"]);
    await textsOf(page, ".findings p").toEqual([
      'The expression "{id" is never closed.',
      'Write "{id}".',
    ]);
    await textsOf(page, "#expansion").toEqual(["A template with errors gives no URL."]);

    await fixButtons(page).click();
    await editorText(page).toBe("/😀/{id}");
    await textsOf(page, "#template-verdict").toEqual(["Valid Level 1 · 1 variable"]);
    await textsOf(page, ".cm-lintRange").toEqual([]);

    await page.keyboard.press("ControlOrMeta+z");
    await editorText(page).toBe("/😀/{id");
  });

  it("gives advice as a warning, and offers its fix where the pointer rests", async () => {
    const page = await open("#template=/users/:id");
    await textsOf(page, "#template-verdict .badge").toEqual(["Valid, 1 warning"]);
    await page.locator("#template .cm-lintRange-warning").hover();
    await page.locator(".cm-diagnosticAction").click();
    await editorText(page).toBe("/users/{id}");
  });

  it("spells out a character that cannot be seen", async () => {
    const page = await open("#template=/a%E2%80%AE/{b}");
    await textsOf(page, "#parts code").toEqual(["/a‹U+202E›/", "{b}"]);
    await textsOf(page, ".fix del").toEqual(["‹U+202E›"]);
  });

  it("shows the parts, and gives an expression one colour everywhere", async () => {
    const page = await open("#template=/a/{x}{?y:2,z*}&value.x=1&value.y=abc");
    await textsOf(page, "#template-verdict").toEqual(["Valid Level 4 · 3 variables"]);
    await textsOf(page, "#parts code").toEqual(["/a/", "{x}", "{?y:2,z*}"]);
    await textsOf(page, "#parts span").toEqual([
      "fixed text",
      "value",
      "query · y cut to 2 characters · z item by item",
    ]);
    const coloursOf = (selector) =>
      page.$$eval(selector, (all) => all.map((each) => getComputedStyle(each).color));
    const [fixed, first, second] = await coloursOf("#parts code");
    expect(new Set([fixed, first, second]).size).toBe(3);
    expect(await coloursOf(".cm-line .expression")).toEqual([first, second]);
    expect(await coloursOf("#values label")).toEqual([first, second, second]);
    expect(await coloursOf("#expansion span")).toEqual([first, second]);
  });

  it("expands text, lists and maps, and keeps the values while the template changes", async () => {
    const page = await open("#template=/é/{a}{/b*}{?c*,d,e}");
    await field(page, "a").fill("x y");
    await field(page, "b").fill('["p", 1.50]');
    await field(page, "c").fill('{"k": "v&w"}');
    await field(page, "d").fill('""');
    await textsOf(page, "#expansion").toEqual(["/%C3%A9/x%20y/p/1.50?k=v%26w&d="]);
    await textsOf(page, "#values .type").toEqual(["text", "list", "map", "text", "unset"]);

    await type(page, "{a");
    await type(page, "{+a}");
    await textsOf(page, "#expansion").toEqual(["x%20y"]);
    await field(page, "a").fill("[[1]]");
    await textsOf(page, "#expansion .error").toEqual([expect.stringContaining('"a"')]);
  });

  it("reads the values from a URL, and expands them to it again", async () => {
    const page = await open("#template=/u/{id}{?tag*,page}");
    await field(page, "URL to match").fill("/u/%5B1%5D?tag=a&tag=b");
    await textsOf(page, "#matched code").toEqual(['"[1]"', '["a", "b"]']);
    await buttonOf(page, "Expand these values").click();
    await textsOf(page, "#expansion").toEqual(["/u/%5B1%5D?tag=a&tag=b"]);

    await field(page, "URL to match").fill("/v/7");
    await textsOf(page, "#match-verdict").toEqual(["It does not match the template."]);
    await textsOf(page, "#matched code").toEqual([]);
  });

  it("takes a pasted line without its break", async () => {
    const page = await open("#template=", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.evaluate(() => navigator.clipboard.writeText("/u/{id}\n"));
    await editorOf(page).press("ControlOrMeta+v");
    await editorText(page).toBe("/u/{id}");
  });
});
