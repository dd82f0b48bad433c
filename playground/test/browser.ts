// Opens the built page from its folder, in Chromium or with BROWSER=firefox. Pictures go to target/screenshots.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { type BrowserContextOptions, type Page, chromium, firefox } from "playwright-core";

export const folder = "../dist/playground";
export const address = pathToFileURL(`${folder}/index.html`).href;
export const isFirefox = process.env.BROWSER === "firefox";
export const PHONE = { viewport: { width: 360, height: 700 } };

const onPath = (name: string) => execFileSync("which", [name]).toString().trim();
// Playwright drives a Firefox that is not its own build through WebDriver BiDi. From 1.65 on it sends a
// command that Firefox ESR 153 lacks, which is why package.json holds it at 1.64.
export const browser = await (isFirefox
  ? firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX ?? onPath("firefox-esr") })
  : chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium") }));
after(() => browser.close());

export function inPage(name: string, body: (page: Page) => Promise<void>, options: BrowserContextOptions = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, locale: "en", ...options });
    context.setDefaultTimeout(Number(process.env.PATIENCE ?? 30_000));
    const page = await context.newPage();
    const trouble: string[] = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
    try {
      await page.goto(address);
      await shows(page, "#panel", "suma += notas[i];");
      await body(page);
      assert.deepEqual(trouble, []);
    } finally {
      await context.close();
    }
  });
}

export async function write(page: Page, text: string) {
  await page.locator(".cm-content").press("Control+a");
  // Firefox's driver leaves a line break behind when it inserts over a selection. Typing does not.
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

/** The names in the list of programs. */
export async function listed(page: Page) {
  await page.click("#programs");
  const names = await page.locator("#list .name").evaluateAll((all) => all.map((each) => each.firstChild?.textContent));
  await page.locator("#list form button").click();
  return names;
}

export const shows = (page: Page, selector: string, hasText: string) => page.locator(selector, { hasText }).first().waitFor();
export const picture = (page: Page, name: string) => page.screenshot({ path: `../target/screenshots/${name}.png`, fullPage: true });
/** What the storage has of the tab's program. */
export const saved = (page: Page) =>
  page.evaluate(() => JSON.parse(localStorage[`slsfmt-playground/${JSON.parse(sessionStorage["slsfmt-playground"]).id}`]).text);
export const source = async (page: Page) => (await page.locator(".cm-line").allTextContents()).join("\n");
/** In one call, since an underline that arrives may replace the nodes. */
export const marked = (page: Page) => page.evaluate(() => [...document.querySelectorAll(".marked")].map((each) => each.textContent).join(""));

/** Whether the middle of the first match is on the screen, with nothing over it. */
export const isInSight = (page: Page, selector: string) =>
  page.locator(selector).first().evaluate((node) => {
    const { x, y, width, height } = node.getClientRects()[0] ?? new DOMRect();
    return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
