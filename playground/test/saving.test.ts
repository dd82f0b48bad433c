// No work is lost: not between tabs, nor to an example or a link.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { address, inPage, isFirefox, listed, picture, saved, shows, source, write } from "./browser.ts";

const FILES = "../target/opened";

async function anotherTab(page: Page, url = address) {
  const other = await page.context().newPage();
  await other.goto(url);
  await other.locator(".cm-line").first().waitFor();
  return other;
}

async function choose(page: Page, name: string) {
  await page.click("#programs");
  await page.locator("#list .name", { hasText: name }).first().click();
}

inPage("two tabs that change one program both keep their texts, which outlast the tabs", async (page) => {
  await write(page, "one = 1;");
  const other = await anotherTab(page);
  for (const [tab, typed, stored] of [[other, " two", "two"], [page, " three", "three"], [other, "s", "twos"]] as const) {
    await tab.locator(".cm-content").press("Control+End");
    await tab.keyboard.insertText(typed);
    for (const each of [page, other]) await each.waitForFunction((text) => Object.values(localStorage).some((each) => each.includes(text)), stored);
  }
  await shows(page, "#notice", "Another tab changed this program");
  await page.selectOption("#style", "course");
  for (const [tab, text] of [[page, "one = 1; three"], [other, "one = 1; twos"]] as const) {
    await tab.reload();
    assert.equal(await source(tab), text);
  }
  const third = await anotherTab(page);
  assert.equal(await source(third), "one = 1; twos");
  assert.deepEqual(await listed(third), ["one = 1; twos", "one = 1; three (from another tab)"]);
});

inPage("exercises that are pasted over each other are all kept", async (page) => {
  for (const number of [1, 2, 3]) await write(page, `n = ${number}; print(n);`);
  assert.deepEqual((await listed(page)).sort(), ["n = 1; print(n); (earlier text)", "n = 2; print(n); (earlier text)", "n = 3; print(n);"]);
});

inPage("programs are made, renamed and deleted, and Undo stays within one", async (page) => {
  await write(page, "mine = 1;");
  await page.click("#new");
  await page.keyboard.type("next = 2;");
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("Control+z");
  assert.equal(await source(page), "");
  await page.click("#redo");
  await page.click("#programs");
  page.once("dialog", (dialog) => dialog.accept("<b>Sums $&"));
  await page.getByRole("button", { name: "Rename" }).first().click();
  await shows(page, "#name", "<b>Sums $&");
  assert.match(await page.locator("#list time").first().innerText(), /\d{4}/);
  await picture(page, "programs");
  for (const isAgreed of [false, true]) {
    page.once("dialog", (dialog) => (isAgreed ? dialog.accept() : dialog.dismiss()));
    await page.getByRole("button", { name: "Delete" }).first().click();
    await shows(page, "#name", isAgreed ? "Untitled" : "Sums");
  }
  await page.reload();
  assert.deepEqual([await source(page), await listed(page)], ["", ["next = 2; (earlier text)", "mine = 1;"]]);
});

inPage("an example becomes a program at its first edit, and there is a way back after a reload", async (page) => {
  await write(page, "mine = 1;");
  await page.selectOption("#example", { label: "Records" });
  await page.locator(".cm-content").press("Control+z");
  assert.deepEqual([await page.innerText("#name"), await listed(page)], ["Example: Records", ["mine = 1;"]]);
  await page.locator(".cm-content").press("x");
  await page.reload();
  await shows(page, ".cm-content", "libros");
  await choose(page, "mine = 1;");
  assert.deepEqual([await source(page), (await listed(page)).length], ["mine = 1;", 2]);
});

inPage("a link is a copy until its first edit, which outlasts its tab", async (page) => {
  await write(page, "mine = 1;");
  const other = await anotherTab(page, `${address}#style=classic&rules=classic&code=${btoa("theirs=2;")}`);
  await shows(other, "#origin", "a copy");
  await write(other, "theirs = 3;");
  assert.ok(await other.isHidden("#origin"));
  await page.waitForFunction(() => Object.values(localStorage).some((each) => each.includes("theirs = 3;")));
  await other.close();
  assert.deepEqual([await source(page), await listed(page), await saved(page)], ["mine = 1;", ["theirs = 3;", "mine = 1;"], "mine = 1;"]);
  assert.equal(await (await anotherTab(page)).inputValue("#style"), "modern");
});

inPage("with the storage full, the tab's text outlasts a reload, and is stored once there is room", async (page) => {
  await write(page, "mine = 1;");
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size /= 2) {
      try {
        localStorage[`other ${size}`] = "x".repeat(size);
      } catch {
        // A smaller one may fit.
      }
    }
  });
  const more = `more = "${"x".repeat(60)}";`;
  await page.keyboard.insertText(more);
  await page.reload();
  await shows(page, "#notice", "storage is full");
  assert.deepEqual([await source(page), await saved(page)], [`mine = 1;${more}`, "mine = 1;"]);
  await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("other")).forEach((key) => localStorage.removeItem(key)));
  await page.click("#new");
  assert.deepEqual([await page.innerText("#notice"), (await listed(await anotherTab(page))).length], ["", 1]);
  await choose(page, "more");
  assert.equal(await saved(page), `mine = 1;${more}`);
});

inPage("a file is opened as a new program in any encoding that the command reads, and downloaded", async (page) => {
  await write(page, "mine = 1;");
  const open = async (name: string, bytes: Buffer) => {
    // Firefox's driver takes only a file that exists.
    mkdirSync(FILES, { recursive: true });
    writeFileSync(`${FILES}/${name}`, bytes);
    await page.setInputFiles("#file", `${FILES}/${name}`);
  };
  const typed = 'print("año");\r\nx = 1;';
  for (const [name, bytes] of [["latin", Buffer.from(typed, "latin1")], ["wide", Buffer.from(`\uFEFF${typed}`, "utf16le")], ["marked", Buffer.from(`\uFEFF${typed}`)]] as const) {
    await open(`${name}.sls`, bytes);
    await shows(page, "#name", name);
    assert.equal(await saved(page), 'print("año");\nx = 1;');
  }
  await open("picture.sls", Buffer.from([0x89, 0x50, 0, 0, 0, 13, 1, 2]));
  await shows(page, "#notice", "The file was not opened");
  assert.deepEqual(await listed(page), ["marked", "wide", "latin", "mine = 1;"]);
  if (isFirefox) return;
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  assert.deepEqual([download.suggestedFilename(), readFileSync(await download.path(), "utf8")], ["marked.sls", 'print("año");\nx = 1;']);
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
  assert.deepEqual((await listed(page)).sort(), ["copy = 2;", "old = 1;"]);
});
