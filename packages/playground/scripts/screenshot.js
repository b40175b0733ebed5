// Draws docs/playground.png from the built page.
import { join } from "node:path";
import { URLSearchParams } from "node:url";
import { launch, PAGE_URL } from "./chromium.js";

const state = new URLSearchParams({
  // eslint-disable-next-line uri-template/no-suspicious-template -- the picture shows this warning
  template: "https://{region}.example.org/books?lang=en{?q,tag*}",
  "value.region": "eu",
  "value.q": "sea & sky",
  "value.tag": '["maps", "tides"]',
  url: "https://us.example.org/books?lang=en?q=odes",
});

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 960, height: 600 } });
  await page.goto(`${PAGE_URL}#${state}`);
  await page.waitForSelector("#template .findings li");
  const path = join(import.meta.dirname, "../../../docs/playground.png");
  await page.screenshot({ path, fullPage: true });
} finally {
  await browser.close();
}
