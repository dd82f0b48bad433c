// Output and Steps say how a run ended, and show what changed.

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { PHONE, inPage, isInSight, picture, shows, write } from "./browser.ts";

const PRODUCT = `a = [[1, 2, 3, 4], [5, 6, 7, 8], [9, 1, 2, 3], [4, 5, 6, 7]]; b = a; c = a;
for (i = 0; i < 4; i++) for (j = 0; j < 4; j++) { c[i][j] = 0; for (k = 0; k < 4; k++) c[i][j] += a[i][k] * b[k][j]; }`;

async function steps(page: Page, program: string, total: string) {
  await write(page, program);
  await page.click("#tab-steps");
  await shows(page, ".counter", `1 / ${total}`);
}

const value = (page: Page, name: string) => page.locator("tr", { has: page.locator("th", { hasText: new RegExp(`^${name}[A-Z]`) }) }).locator("td").innerText();

inPage("Steps counts a long run, marks its gap and reaches its real end", async (page) => {
  await steps(page, "s = 0; for (i = 1; i < 1001; i++) s += i; print(s);", "3004");
  await page.getByRole("slider").press("End");
  await shows(page, ".summary", "The program has ended");
  await steps(page, "k = 7; s = 0; for (i = 3000; i > -1; i--) s += 1000 / i;", "9005");
  await page.getByRole("slider").fill("2001");
  await shows(page, ".gap", "5005 steps before this one are left out");
  await page.getByRole("slider").press("End");
  await shows(page, ".summary .error", "division by zero");
  assert.deepEqual([await page.innerText(".counter"), await value(page, "i"), await value(page, "k")], ["9005 / 9005", "0", "7"]);
});

inPage("Run keeps both ends of a long output, and shows the ending at once", async (page) => {
  await write(page, 'for (i = 0; i < 90000; i++) print("año " + i); print(1 / (i - 90000));');
  await page.click("#run");
  await shows(page, ".status", "division by zero");
  const text = await page.innerText(".output");
  assert.ok(["año 0\n", "is left out", "año 89999\n"].every((part) => text.includes(part)) && !text.includes("\uFFFD"));
  assert.ok(await isInSight(page, ".status .error"));
  await page.selectOption("#language", "es");
  await shows(page, ".status", "división por cero");
});

inPage("an endless loop is named by its line, and a slow loop before it is not", async (page) => {
  for (const [rounds, body] of [[3, "print(i);"], [2_000_000, "i++;"]]) {
    await write(page, `print("start"); for (i = 0; i < ${rounds}; i++) s = i;\nwhile (i > 0) ${body}`);
    await page.click("#run");
    await shows(page, ".status", "The loop on line 2");
    assert.doesNotMatch(await page.innerText("#panel"), /max-steps|start\s+start/);
  }
  await steps(page, "i = 0;\nwhile (true) i++;", "…");
  await page.getByRole("slider").press("End");
  await shows(page, ".summary", "The loop on line 2 never ends");
});

inPage("results of an earlier text are marked, and its work is cancelled", async (page) => {
  const slow = "v[99999] = 1; for (i = 0; i < 9000000; i++) { w = v; w[0]++; }";
  await write(page, `print("old"); ${slow}`);
  await page.click("#run");
  await shows(page, ".output", "old");
  await page.click("#tab-steps");
  await write(page, "print(1 + 1);");
  await shows(page, ".summary", "print(1 + 1)");
  await page.click("#tab-run");
  await shows(page, ".status", "before your last change");
  assert.ok(await page.isDisabled("#stop"));
});

for (const [screen, options] of [["laptop", { viewport: { width: 1366, height: 650 } }], ["phone", PHONE]] as const) {
  inPage(`on a ${screen}, each change of a matrix product is in sight with its summary`, async (page) => {
    await steps(page, PRODUCT, "293");
    await page.getByRole("slider").fill("1");
    // The loop runs in the page, since each call to Firefox takes a twentieth of a second.
    const changesInSight = await page.getByRole("slider").evaluate((slider: HTMLInputElement) =>
      Array.from({ length: 293 }).flatMap((_, step) => {
        Object.assign(slider, { value: String(step + 1) }).dispatchEvent(new Event("input"));
        const changed = document.querySelector(".changed");
        const { x, y, width, height } = changed?.getClientRects()[0] ?? new DOMRect();
        return changed ? [changed.contains(document.elementFromPoint(x + width / 2, y + height / 2))] : [];
      }),
    );
    assert.ok(changesInSight.length > 180 && changesInSight.every(Boolean), changesInSight.join());
    await page.getByRole("slider").fill("287");
    await shows(page, ".summary", "writes c[3][3] = ");
    assert.ok((await isInSight(page, ".summary")) && (await isInSight(page, ".controls button")));
    const [first, second] = await Promise.all([0, 1].map((row) => page.locator(".matrix .vector").nth(row).boundingBox()));
    assert.ok(first && second && first.x === second.x && first.y < second.y);
    await picture(page, `matrix-${screen}`);
  }, options);
}

inPage("a long string shows its new part, the step outlasts a visit, and its mark is scrolled to", async (page) => {
  await steps(page, `s = "${"a".repeat(300)}"; s += "NEW";`, "2");
  await page.getByRole("button", { name: "Forward" }).click();
  await shows(page, ".changed", 'aNEW"');
  await page.click("#tab-tree");
  await page.click("#tab-steps");
  await shows(page, ".counter", "2 / 2");
  await page.evaluate(() => document.querySelector(".cm-scroller")?.scrollTo(0, 0));
  await page.getByRole("slider").press("End");
  await page.waitForFunction(() => document.querySelector(".cm-scroller")?.scrollLeft);
  assert.ok(await isInSight(page, ".marked"));
});
