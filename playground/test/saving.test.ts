// No work is lost: not between tabs, nor to an example or a link.

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { address, inPage, saved, shows, source, write } from "./browser.ts";

async function anotherTab(page: Page, url = address) {
  const other = await page.context().newPage();
  await other.goto(url);
  await other.locator(".cm-line").first().waitFor();
  return other;
}

const yours = (page: Page) => page.locator('optgroup[label="Your programs"] option').allTextContents();

inPage("each tab keeps its own program, and both outlast their tabs", async (page) => {
  await write(page, "one = 1;");
  const other = await anotherTab(page);
  await write(other, "two = 2;");
  await page.waitForFunction(() => Object.values(localStorage).some((each) => each.includes("one = 1;")));
  await page.selectOption("#style", "course");
  for (const [tab, text] of [[page, "one = 1;"], [other, "two = 2;"]] as const) {
    await tab.reload();
    assert.equal(await source(tab), text);
  }
  const third = await anotherTab(page);
  assert.equal(await source(third), "two = 2;");
  assert.deepEqual((await yours(third)).sort(), ["one = 1;", "two = 2;"]);
});

inPage("there is a way back from an example, even an edited one, after a reload", async (page) => {
  await write(page, "mine = 1;");
  await page.selectOption("#example", { label: "Records" });
  assert.equal(await saved(page), "mine = 1;");
  await page.locator(".cm-content").press("x");
  await page.reload();
  await shows(page, ".cm-content", "libros");
  await page.selectOption("#example", { label: "mine = 1;" });
  assert.equal(await source(page), "mine = 1;");
  await page.click("#undo");
  await page.locator(".cm-content").press("y");
  assert.equal((await yours(page)).length, 2);
  assert.ok((await yours(page)).includes("mine = 1;"));
});

inPage("a link opens as a copy whose edits outlast its tab", async (page) => {
  await write(page, "mine = 1;");
  const other = await anotherTab(page, `${address}#style=classic&rules=classic&code=${btoa("theirs=2;")}`);
  await shows(other, "#origin", "a copy");
  await write(other, "theirs = 3;");
  await other.close();
  const third = await anotherTab(page);
  assert.deepEqual([await source(third), await yours(third)], ["mine = 1;", ["theirs = 3;", "mine = 1;"]]);
});

inPage("a new link shows wherever it was cut, and takes a stray point", async (page) => {
  const program = 'print("año");';
  await write(page, program);
  await page.click("#share");
  const link = page.url();
  await write(page, "mine = 1;");
  for (let length = link.indexOf("#") + 2; length < link.length; length++) {
    await page.evaluate((cut) => (document.getElementById("origin")?.replaceChildren(), (location.href = cut)), link.slice(0, length));
    await shows(page, "#origin", "cut or damaged");
  }
  const other = await anotherTab(page, `${link}.`);
  assert.equal(await source(other), program);
  assert.doesNotMatch(await other.locator("#origin").innerText(), /damaged/);
});

inPage("a link and the saved programs of format 1 open", async (page) => {
  const link = `${address}#style=course&rules=course&code=cHJpbnQoImHDsW8iKTs`;
  for (const url of [link, `${link}.`]) {
    const other = await anotherTab(page, url);
    assert.deepEqual([await source(other), await other.inputValue("#rules")], ['print("año");', "course"]);
    await other.close();
  }
  await shows(await anotherTab(page, link.slice(0, -6)), "#origin", "only a part");
  await page.evaluate(() => {
    localStorage.clear();
    localStorage["slsfmt-playground"] = '{"text":"old = 1;","style":"classic","rules":"course","language":"es"}';
    sessionStorage["slsfmt-playground"] = '{"text":"copy = 2;","style":"modern","rules":"classic","language":"en"}';
    history.replaceState(null, "", "#copy");
  });
  const fresh = await anotherTab(page);
  assert.deepEqual([await source(fresh), await fresh.inputValue("#style"), await fresh.innerText("#run")], ["old = 1;", "classic", "Ejecutar"]);
  await page.reload();
  assert.equal(await source(page), "copy = 2;");
  assert.deepEqual((await yours(page)).sort(), ["copy = 2;", "old = 1;"]);
});
