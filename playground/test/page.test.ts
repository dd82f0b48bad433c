// The editor and the stages.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { PHONE, address, browser, folder, inPage, isFirefox, isInSight, listed, marked, picture, saved, shows, source, write } from "./browser.ts";

test("it is at most 700 KB gzipped", () => {
  const size = readdirSync(folder).reduce((sum, name) => sum + gzipSync(readFileSync(`${folder}/${name}`)).length, 0);
  assert.ok(size <= 700_000, `${size} bytes`);
});

inPage("a mistake is underlined and mended, and types show on hover", async (page) => {
  await write(page, 's = "ñ😀"; total = 1.5\nprint(s + total > "a" && true);');
  await page.locator(".cm-lintRange-error").hover();
  await page.locator(".cm-diagnosticAction").click();
  await shows(page, ".cm-content", "AND true");
  await page.waitForFunction(() => document.querySelectorAll("#problems .fix").length === 1);
  await page.locator("#problems .fix").click();
  await shows(page, "#problems", "No problems");
  assert.equal(await saved(page), 's = "ñ😀"; total = 1.5;\nprint(s + total > "a" AND true);');
  await page.locator(".cm-content .tok-variableName", { hasText: "total" }).last().hover();
  await shows(page, ".cm-tooltip", "total: FLOAT");
});

inPage("a type error lists its trail, and each place leads to its code", async (page) => {
  await write(page, "v = [1];\nhalf = 0.5;\npos = 4 * half;\nprint(v[pos]);");
  await shows(page, "#problems .related", "half is FLOAT because of this");
  assert.deepEqual(await page.locator("#problems .related button").allTextContents(), ["line 2", "line 3"]);
  await picture(page, "trail");
  await page.locator("#problems .related button").first().click();
  await page.keyboard.insertText("0");
  await shows(page, "#problems", "No problems");
});

inPage("the keyboard reaches every stage", async (page) => {
  await write(page, "x=1+2*3.5;print(x);");
  await page.keyboard.press("Shift+Alt+F");
  await shows(page, ".cm-content", "x = 1 + 2 * 3.5;");
  await page.keyboard.press("Control+Enter");
  await shows(page, "#panel", "8.0");
  await page.keyboard.press("Tab");
  const stages = [[".steps", "FLOAT"], ["#panel", "<EOF>"], ["#panel svg", "Product"], ["#panel", "int_to_float"], ["#panel", "VARIABLE"], ["#panel", "$t1"]] as const;
  for (const [selector, text] of stages) {
    await page.keyboard.press("ArrowRight");
    await shows(page, selector, text);
  }
});

inPage("the style, the rules and the language take effect", async (page) => {
  await write(page, 'if(true){print("a"+1);}');
  await page.selectOption("#style", "classic");
  await shows(page, "#panel", "if(true){");
  await page.selectOption("#rules", "course");
  await page.selectOption("#language", "es");
  await shows(page, "#problems", "no se puede aplicar + a STRING e INT");
  await shows(page, "#run", "Ejecutar");
});

inPage("every example is sound but the one with mistakes", async (page) => {
  for (const [index, printed] of ["Promedio: 6.83", "El Aleph: corto", "53, 59]", "[1, 2, 5, 7, 9]", "x = 8.0", "E0118"].entries()) {
    await page.selectOption("#example", { index: index + 1 });
    await page.click("#run");
    await shows(page, "#panel", printed);
    await shows(page, "#problems", index < 5 ? "No problems" : "remove int");
  }
  await picture(page, "mistakes");
});

inPage("an endless loop can be stopped, and endless output stops itself", async (page) => {
  await write(page, 'print("antes"); s = "a"; v[99999] = 1; while (true) { w = v; w[0]++; }');
  await page.click("#run");
  await shows(page, "#panel", "antes");
  await page.click("#stop");
  await shows(page, "#panel", "Stopped.");
  await write(page, "while (true) print(1);");
  await page.click("#run");
  await shows(page, "#panel", "The loop on line 1 seems to have no way out");
});

inPage("a stack overflow gives a message and loses no text", async (page) => {
  const deep = `${"if(true){".repeat(999)}a=${"-[true?1:1+1*(".repeat(450)}1${")][0]".repeat(450)};${"}".repeat(999)}`;
  await write(page, deep);
  await shows(page, "#problems", "nested too deeply");
  assert.equal(await saved(page), deep);
  await write(page, "print(1)");
  await shows(page, "#problems", "missing ;");
});

inPage("the program survives a reload, travels in a link, and stays text", async (page) => {
  const program = 'print("<img src=x onerror=alert(1)> año 😀");';
  await write(page, program);
  await page.reload();
  await page.click("#share");
  const other = await browser.newPage();
  await other.goto(page.url());
  assert.equal(await other.locator(".cm-content").innerText(), program);
  for (const [control, text] of [["#run", "onerror=alert(1)> año"], ["#tab-tree", "<img src"], ["#tab-formatted", "print("]] as const) {
    await other.click(control);
    await shows(other, "#panel", text);
    assert.equal(await other.locator("#panel img").count(), 0);
  }
  await other.close();
});

inPage("the tree is drawn", async (page) => {
  await write(page, 'notas = [7, 9.5, 4];\nsuma = notas[0] + notas[1] * 2;\nprint("suma: " + suma + notas[2]);\n');
  await page.click("#tab-tree");
  await shows(page, "#problems", "W0530");
  await shows(page, "#panel svg", "Product");
  await picture(page, "tree");
});

inPage("the stages of a wrong program show as much as they have", async (page) => {
  await write(page, "a = (2 +; b = -true;");
  for (const [tab, part] of [["tokens", "<EOF>"], ["types", "Prefix : ERROR"], ["symbols", "VARIABLE"], ["tree", "Error"]] as const) {
    await page.click(`#tab-${tab}`);
    await shows(page, "#panel", part);
    await shows(page, "#panel", "error[E01");
  }
  await page.locator("#panel g", { hasText: "Prefix" }).last().click();
  await shows(page, ".marked", "-");
});

inPage("it fits a phone, in the dark and in Spanish", async (page) => {
  await shows(page, "#problems", "No hay problemas");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  // Firefox ESR cannot be told to prefer the dark.
  if (!isFirefox) assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(20, 23, 31)");
  await picture(page, "phone");
}, { viewport: { width: 360, height: 700 }, colorScheme: "dark", locale: "es-AR" });

inPage("someone's link never replaces the saved program, and typing leaves the history alone", async (page) => {
  await write(page, "mine = 1;");
  await page.goto(`${address}#style=modern&rules=classic&code=${btoa("theirs=2;")}`);
  await shows(page, "#panel", "theirs = 2;");
  await page.selectOption("#style", "course");
  await page.evaluate(() => (history.replaceState = () => reportError(new Error("the address was replaced"))));
  await write(page, "theirs=3");
  await shows(page, "#problems code", ";");
  await page.reload();
  await shows(page, ".cm-content", "theirs=3");
  assert.deepEqual(await listed(page), ["theirs=3", "mine = 1;"]);
});

inPage("a Mac has its own shortcuts", async (page) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
  await write(page, "print(1+1);");
  await page.reload();
  await page.locator(".cm-content").press("Shift+Meta+F");
  await shows(page, ".cm-content", "1 + 1");
  await page.click("#tab-run");
  await shows(page, "#panel", "⌘Enter");
  await page.locator(".cm-content").press("Meta+Enter");
  await shows(page, "#panel pre", "2");
});

inPage("a bubble sort is stepped through, by mouse and by keyboard", async (page) => {
  await page.selectOption("#example", { label: "Bubble sort" });
  await page.click("#tab-steps");
  await shows(page, ".marked", "[5, 2, 9, 1, 7];");
  await page.getByRole("button", { name: "Forward" }).click();
  for (let presses = 0; presses < 6; presses++) await page.keyboard.press("ArrowRight");
  await shows(page, ".summary", "line 6: v[j] = v[j + 1];");
  assert.deepEqual(await page.locator(".vector .simple").allTextContents(), ["2", "2", "9", "1", "7"]);
  assert.deepEqual(await page.locator(".changed").allTextContents(), ["2"]);
  assert.deepEqual(await page.locator(".read").allTextContents(), ["2"]);
  await shows(page, ".summary", "reads v[1] = 2");
  await picture(page, "steps");
  for (let presses = 0; presses < 2; presses++) await page.keyboard.press("ArrowLeft");
  await shows(page, ".summary", "v[j] > v[j + 1] → 5 > 2 → true");
  assert.deepEqual(await page.locator(".read").allTextContents(), ["5", "2"]);
  await picture(page, "comparison");
  await page.keyboard.press("End");
  await shows(page, ".steps pre", "[1, 2, 5, 7, 9]");
  await page.getByRole("button", { name: "Back" }).click();
  await shows(page, ".summary", "false");
  assert.equal(await page.locator(".steps pre").count(), 0);
});

inPage("steps show records, a change of type and a failure", async (page) => {
  await write(page, 'g = [{name: "<b>Ana", marks: [7, 9]}, {name: "Beto", marks: [4]}];\nm = [[1, 2], [3, 4]];\ng[1].marks[1] = 5;\nn = 7; n = n / 2 + 0.5;\nprint(1 / (m[0][0] - 1));');
  await page.click("#tab-steps");
  await page.getByRole("slider").fill("5");
  await shows(page, ".remark", "n changes from INT to FLOAT");
  await shows(page, ".record", '"<b>Ana"');
  await picture(page, "records");
  await page.getByRole("slider").press("ArrowRight");
  await shows(page, ".steps .error", "division by zero");
}, { colorScheme: "dark" });

inPage("clicking a node of the tree marks its source", async (page) => {
  await write(page, 's = "😀"; x = 1 + 2 * 3;');
  await page.click("#tab-tree");
  await page.locator(".tree text", { hasText: "Product" }).click();
  assert.equal(await marked(page), "2 * 3");
});

inPage("Format and a fix are each undone alone, wherever the focus is", async (page) => {
  await write(page, "x=1;print(x)");
  await page.locator("#problems .fix").click();
  await page.click("#format");
  await shows(page, ".cm-content", "x = 1;");
  for (const before of ["x=1;print(x);", "x=1;print(x)"]) {
    await page.locator("#format").press("Control+z");
    assert.equal(await source(page), before);
  }
  await page.click("#redo");
  assert.equal(await source(page), "x=1;print(x);");
  await write(page, "y=2;");
  await page.keyboard.press("Shift+Alt+F");
  await shows(page, ".cm-content", "y = 2;");
  await page.click("#undo");
  assert.equal(await source(page), "y=2;");
  await page.keyboard.press("Control+Enter");
  await shows(page, "#panel", "The program has ended");
});

inPage("a slow double click makes one fix", async (page) => {
  await write(page, "a = 1\nb = 2\nprint(a + b);");
  await shows(page, "#problems li:nth-child(2)", "missing");
  await page.locator("#problems .fix").last().hover();
  for (const pause of [500, 200]) {
    await page.mouse.down();
    await page.mouse.up();
    await page.waitForTimeout(pause);
  }
  assert.equal(await source(page), "a = 1\nb = 2;\nprint(a + b);");
  await page.locator("#problems .fix").click();
  await shows(page, "#problems", "No problems");
});

inPage("a code opens its lesson in the page's language, and each choice says what it is for", async (page) => {
  await write(page, "print(1)");
  await page.selectOption("#language", "es");
  await shows(page, "#problems", "falta");
  await page.getByRole("button", { name: "E0109" }).click();
  await shows(page, "dialog[open] h2", "E0109: falta un ;");
  assert.doesNotMatch((await page.locator("#lesson :is(h2, h3, p)").allTextContents()).join(), /[`\n]|slsfmt/);
  assert.equal(await page.locator("#lesson pre").count(), 2);
  await picture(page, "lesson");
  await page.keyboard.press("Control+z");
  assert.equal(await source(page), "print(1)");
  await page.getByRole("button", { name: "Cerrar" }).click();
  assert.match(await page.locator("#style option:checked").innerText(), /^modern: conserva/);
  assert.match(await page.locator("#rules option").last().innerText(), /^course: .* curso/);
});

inPage("Enter after a brace indents", async (page) => {
  await write(page, "if (true) { # why");
  await page.keyboard.type("\nprint(\"{\");\nx = 1;\n}\ny = 2;");
  assert.equal(await source(page), 'if (true) { # why\n    print("{");\n    x = 1;\n}\ny = 2;');
});

inPage("Enter after a header indents its one statement, and a brace on the next line comes back", async (page) => {
  await write(page, "x = length([1]);");
  await page.keyboard.type("\nfor (;x < 3;)\nif (x > (0)) # why\nx++;\nif (x > 1) print(x)\n;\nif (true)\n{\nx--;\n}\nelse\nx++;\ndo\nx--;\nwhile (false);\nx++;");
  const lines = ["for (;x < 3;)", "    if (x > (0)) # why", "        x++;", "if (x > 1) print(x)", ";", "if (true)", "{", "    x--;", "}", "else", "    x++;"];
  assert.deepEqual((await source(page)).split("\n").slice(1), [...lines, "do", "    x--;", "while (false);", "x++;"]);
});

inPage("Format tells of each warning that it erases, and its fix still works", async (page) => {
  await write(page, "a=length([1]);b=0;\nif (a > 2)\n    b = 1;\n    a = 0;\nb =+ 2;\nprint(a + b);");
  await page.click("#format");
  await shows(page, "#problems .remark", "Format has erased");
  assert.deepEqual(await page.locator("#problems .warning:not(.code)").allTextContents().then((all) => all.slice(0, 2)), ["line 5", "line 6"]);
  await picture(page, "erased");
  await page.locator("#problems .fix").first().click();
  await page.locator("#problems li", { hasText: "W0527" }).waitFor({ state: "detached" });
  await page.locator("#problems li", { hasText: "W0524" }).locator(".fix:enabled").first().click();
  await shows(page, "#problems", "No problems");
  assert.equal(await source(page), "a = length([1]);\nb = 0;\nif (a > 2) {\n    b = 1;\n    a = 0;\n}\nb += 2;\nprint(a + b);\n");
});

inPage("Symbols has its heading in Spanish, and the tokens stand in one column", async (page) => {
  await write(page, `a = 1;${"\n".repeat(99)}${" ".repeat(100)}b = 2;`);
  await page.selectOption("#language", "es");
  await page.click("#tab-symbols");
  await shows(page, "#panel", "VARIABLE TIPO LÍNEA:COLUMNA");
  await page.click("#tab-tokens");
  await shows(page, "#panel", "<EOF>");
  const starts = await page.locator("#panel pre").evaluate(({ firstChild: text }) =>
    [...(text?.textContent ?? "").matchAll(/\t/g)].map(({ index }) => {
      const range = new Range();
      if (text) range.setStart(text, index + 1);
      if (text) range.setEnd(text, index + 2);
      return Math.round(range.getBoundingClientRect().left);
    }),
  );
  assert.deepEqual([starts.length, new Set(starts).size], [9, 1]);
});

inPage("each tab keeps its own place", async (page) => {
  await write(page, Array.from({ length: 80 }, (_, at) => `v${at} = ${at}; print(v${at});`).join("\n"));
  await page.click("#run");
  await shows(page, ".status", "has ended");
  const tabs = [["run", ".output", "#panel"], ["tokens", ".tokens", "#panel"], ["steps", ".steps", ".state"], ["tree", ".trees", "#panel"]] as const;
  for (const isBack of [false, true]) {
    for (const [at, [tab, content, scroller]] of tabs.entries()) {
      await page.click(`#tab-${tab}`);
      await page.locator(content).waitFor();
      const top = () => page.locator(scroller).evaluate((node) => node.scrollTop);
      if (at > 0 || isBack) assert.equal(await top(), isBack ? 100 * (at + 1) : 0);
      if (tab === "steps" && !isBack) await page.getByRole("slider").press("End");
      await page.locator(scroller).evaluate((node, top) => node.scrollTo(0, top), 100 * (at + 1));
    }
  }
});

inPage("on a phone, the bars leave the screen to the program, and a tap on the tree marks text in sight", async (page) => {
  await write(page, `${"a = 1;\n".repeat(30)}b = 2 * 3;`);
  // The list of problems lies above the tree, and grows when the check is done.
  await page.locator("#problems .warning").first().waitFor();
  assert.ok(((await page.locator("#editor").boundingBox())?.y ?? Infinity) < 0.2 * PHONE.viewport.height);
  await page.click("#tab-tree");
  for (const label of ["Product", "1"]) {
    await page.locator(".tree text", { hasText: label }).first().click();
    await page.locator(".marked").first().waitFor();
    assert.ok((await isInSight(page, ".marked")) && (await isInSight(page, ".chosen text")));
  }
  await page.screenshot({ path: "../target/screenshots/tree-phone.png" });
}, { ...PHONE, locale: "es" });

inPage("on a phone, a fix takes a finger and Run shows the output", async (page) => {
  await write(page, "print(6 * 7)");
  const fix = page.locator("#problems .fix");
  assert.ok(((await fix.boundingBox())?.height ?? 0) >= 44);
  await fix.click();
  await page.click("#run");
  await shows(page, ".output pre", "42");
  assert.ok(await isInSight(page, ".output pre"));
}, PHONE);

inPage("the tree is zoomed, and walked with the keyboard", async (page) => {
  await write(page, "a = 0; x = 1 + 2 * 3;");
  await page.click("#tab-tree");
  await shows(page, ".tree", "Product");
  const width = async () => (await page.locator(".tree").last().boundingBox())?.width ?? 0;
  const before = await width();
  await page.getByRole("button", { name: "Zoom in" }).click();
  assert.ok((await width()) > 1.2 * before);
  const marks = [];
  for (const key of ["ArrowDown", "ArrowRight", "ArrowDown", "ArrowDown", "ArrowUp"]) {
    await page.locator(".trees").press(key);
    marks.push(await marked(page));
  }
  assert.deepEqual(marks, ["a = 0", "x = 1 + 2 * 3", "x", "x", "x = 1 + 2 * 3"]);
});
