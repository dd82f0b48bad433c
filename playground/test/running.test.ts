// Output and Steps say how a run ended, and show what changed.

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { PHONE, inPage, isInSight, picture, saved, shows, write } from "./browser.ts";

const PRODUCT = `a = [[1.1, 2.2, 3.3, 4.7], [5.1, 6.3, 7.7, 8.9], [9.1, 1.3, 2.7, 3.1], [4.3, 5.9, 6.1, 7.7]]; b = a; c = a;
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
  await shows(page, ".summary", "The loop on line 2 seems to have no way out");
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

for (const [screen, options] of [["laptop", { viewport: { width: 1280, height: 800 } }], ["low laptop", { viewport: { width: 1366, height: 650 } }], ["phone", PHONE]] as const) {
  inPage(`on a ${screen}, clicks at one point go through a matrix product, with each change in sight`, async (page) => {
    await write(page, PRODUCT);
    // On a phone the list of problems lies above the steps, and grows when the check is done.
    await shows(page, "#problems", "W0536");
    await page.click("#tab-steps");
    await shows(page, ".counter", "1 / 293");
    const { x = 0, y = 0 } = (await page.getByRole("button", { name: "Forward" }).boundingBox()) ?? {};
    // The page notes what each click left, since each call to Firefox takes a twentieth of a second.
    const seen = await page.evaluateHandle(() => {
      const isInSight = (node?: Element | null) => {
        const { x, y, width, height } = node?.getClientRects()[0] ?? new DOMRect();
        return Boolean(node?.contains(document.elementFromPoint(x + width / 2, y + height / 2)));
      };
      const seen: { counter?: string; parts: boolean[] }[] = [];
      document.addEventListener("click", () => {
        const changed = document.querySelector(".changed");
        const parts = [document.querySelector(".summary p"), ...(changed ? [changed, changed.closest("tr")?.querySelector("th")] : [])];
        seen.push({ counter: document.querySelector(".counter")?.textContent, parts: parts.map(isInSight) });
      });
      return seen;
    });
    for (let click = 0; click < 292; click++) await page.mouse.click(x + 10, y + 10);
    const all = await seen.jsonValue();
    assert.deepEqual(all.map(({ counter }) => counter), Array.from({ length: 292 }, (_, at) => `${at + 2} / 293`));
    assert.deepEqual(all.filter(({ parts }) => parts.includes(false)), []);
    assert.ok(all.filter(({ parts }) => parts.length > 1).length > 180);
    await page.getByRole("slider").fill("287");
    await shows(page, ".summary", "writes c[3][3] = ");
    const [first, second] = await Promise.all([0, 1].map((row) => page.locator(".matrix .vector").nth(row).boundingBox()));
    assert.ok(first && second && first.x === second.x && first.y < second.y);
    await picture(page, `matrix-${screen}`);
  }, options);
}

inPage("a long trace says that output is left out just when it is", async (page) => {
  const loop = (body: string) => `for (i = 0; i < 3000; i++) ${body}`;
  for (const [program, total, output] of [
    [`print("a"); ${loop("s = i;")} print("b");`, "9004", "a\nb\n"],
    [loop('if (i == 1500) print("a");'), "9003", "… some output is left out here …\n"],
  ] as const) {
    await steps(page, program, total);
    await page.getByRole("slider").press("End");
    assert.equal(await page.locator(".state pre").textContent(), output);
  }
});

inPage("a step shows what it printed, however much came before", async (page) => {
  await steps(page, 's = "x"; for (i = 0; i < 18; i++) s += s; print(s); print("<b>last");', "59");
  await page.getByRole("slider").press("End");
  assert.equal(await page.innerText(".summary samp"), "<b>last");
  assert.match(await page.innerText(".state pre"), /x…\n<b>last\n?$/);
});

inPage("a loop that would end in a failure is not said to be endless, nor its steps to be millions", async (page) => {
  await steps(page, "n = 900000; while (true) { n--; x = 10 / n; }", "…");
  await page.getByRole("slider").fill("2001");
  await shows(page, ".gap", "were not counted");
  await page.getByRole("slider").press("End");
  await shows(page, ".summary", "was stopped after 2,000,000 instructions");
  assert.doesNotMatch(await page.innerText("#panel"), /never/);
});

inPage("someone who waits at the last step of a slow trace is taken to its end", async (page) => {
  await steps(page, 'v[9999] = 1; for (i = 0; i < 40000; i++) { w = v; w[0]++; } print("done");', "…");
  await page.getByRole("slider").press("End");
  await shows(page, ".summary", "The program has ended");
  await shows(page, ".summary samp", "done");
});

inPage("Stop keeps the end of the output, or says that it has not", async (page) => {
  const slow = "v[99999] = 1; for (i = 0; i < 9000000; i++) { w = v; w[0]++; }";
  for (const [width, ending] of [[10, /left out here.*last\s*$/s], [1000, /last\s*$|the last of the output is left out/]] as const) {
    await write(page, `for (i = 0; i < 30000; i++) print("${"x".repeat(width)}"); print("last"); ${slow}`);
    await page.click("#run");
    await shows(page, ".output pre", "xxx");
    await page.waitForTimeout(2000);
    await page.click("#stop");
    await shows(page, ".status", "Stopped");
    assert.match(await page.innerText(".output"), ending);
  }
});

inPage("a run's error marks its code, and leads to it", async (page) => {
  await write(page, `n = length("");\n${"# so far\n".repeat(80)}print(1 / n);${"\n".repeat(80)}`);
  await page.click("#run");
  await shows(page, ".status", "division by zero");
  await page.locator(".marked").first().waitFor();
  assert.ok(await isInSight(page, ".marked"));
  await picture(page, "failure");
  await page.locator(".status").getByRole("button", { name: "line 82" }).click();
  await page.keyboard.insertText("2");
  assert.match(await saved(page), /print\((1 \/ )?2\);/);
  assert.equal(await page.locator(".status button").count(), 0);
});

inPage("typing leaves a long output as it was laid out", async (page) => {
  await write(page, "i = 0; while (i < 10) { print(i); }");
  await page.click("#run");
  await shows(page, ".status", "no way out");
  const touched = await page.evaluateHandle(() => {
    const touched: string[] = [];
    const isText = (node: Node) => node.nodeName === "PRE" || (node instanceof Element && node.querySelector("pre"));
    new MutationObserver((records) =>
      touched.push(...records.flatMap(({ target, addedNodes }) => [...(target.nodeName === "PRE" ? [target] : []), ...addedNodes]).filter(isText).map(String)),
    ).observe(document.getElementById("panel") as Node, { childList: true, subtree: true });
    return touched;
  });
  await page.locator(".cm-content").pressSequentially("i++;", { delay: 200 });
  await shows(page, ".status", "before your last change");
  assert.deepEqual(await touched.jsonValue(), []);
});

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
