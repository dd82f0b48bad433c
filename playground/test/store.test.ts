// The store, with no browser: whatever students do, the last text of each exercise can be found.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLES, FIRST_EXAMPLE } from "../web/examples.ts";
import { applied } from "../web/overwriting.ts";
import { KEY } from "../web/programs.ts";
import type { Change } from "../web/protocol.ts";
import { Shelf } from "../web/shelf.ts";
import { Tab } from "../web/tab.ts";

// The order of the list must not depend on how fast the test runs.
let clock = 0;
Date.now = () => ++clock;

class Memory extends Map<string, string> {
  /** While it is, a record may only shrink. */
  isFull = false;
  get length() {
    return this.size;
  }
  key = (at: number) => [...this.keys()][at] ?? null;
  getItem = (key: string) => this.get(key) ?? null;
  removeItem = (key: string) => void this.delete(key);
  setItem = (key: string, value: string) => {
    if (this.isFull && value.length > (this.get(key)?.length ?? 0)) throw new Error("full");
    this.set(key, value);
  };
}

/** A tab with its editor. */
class Window {
  readonly local: Memory;
  readonly session: Memory;
  tab!: Tab;
  /** The changes that Undo would make. */
  undos: Change[] = [];

  constructor(local = new Memory(), session = new Memory()) {
    [this.local, this.session] = [local, session];
    this.reload();
  }
  get text() {
    return this.tab.current.text;
  }
  get texts() {
    return this.tab.programs.all().map(({ text }) => text).sort();
  }
  reload() {
    this.tab = new Tab(new Shelf(() => this.local), new Shelf(() => this.session), "en");
    this.undos = [];
  }
  edit(from: number, to: number, insert = "") {
    this.undos.push({ from, to: from + insert.length, insert: this.text.slice(from, to) });
    this.apply({ from, to, insert });
  }
  apply(change: Change) {
    this.tab.edit(applied(this.text, [change]), [change]);
  }
  type(text: string) {
    for (const character of text) this.edit(this.text.length, this.text.length, character);
  }
  backspace(count: number) {
    for (let presses = 0; presses < count; presses++) this.edit(this.text.length - 1, this.text.length);
  }
  started(text: string) {
    this.tab.start("");
    this.type(text);
    return this;
  }
}

const exercise = (name: string, lines = 6) => Array.from({ length: lines }, (_, at) => `${name}${at} = ${at} * 100;\n`).join("");

/** A Lehmer generator, which gives whole numbers below `end`. */
function generator(seed: number) {
  let state = (seed + 1) * 7919;
  return (end: number) => (state = (state * 48271) % 2147483647) % end;
}

/** A typo that was taken back just before a run of removals counts as the start of that run. */
const has = (found: string[], text: string) => found.includes(text) || found.includes(`${text}x`);

test("the last text of every exercise can be found, whatever is done in two tabs", () => {
  for (let seed = 0; seed < 600 * Number(process.env.SEEDS ?? 1); seed++) {
    const [below, local] = [generator(seed), new Memory()];
    const windows = [new Window(local), new Window(local)];
    /** The texts that nobody has gone on from. */
    const last = new Set<string>();
    const log: string[] = [];
    for (let turn = 0; turn < 30; turn++) {
      const at = below(2);
      const window = windows[at] as Window;
      const [before, id, next] = [window.text, window.tab.current.id, exercise(`e${turn}_`, 1 + below(6))];
      const leaves = () => [before, before.replace(/x$/, "")].forEach((text) => last.delete(text));
      const acts: Record<string, () => unknown> = {
        type: () => (window.type(`typed${turn} = 1;x`), window.backspace(1), leaves(), last.add(window.text)),
        pasteOver: () => (window.edit(0, before.length, next), last.add(next)),
        deleteAll: () => (window.edit(0, before.length), window.type(next), last.add(next)),
        holdBackspace: () => (window.backspace(before.length), window.type(next), last.add(next)),
        deleteLines: () => (before.split(/^/m).forEach((line) => window.edit(0, line.length)), window.edit(0, 0, next), last.add(next)),
        undoAll: () => window.undos.splice(0).reverse().forEach((change) => window.apply(change)),
        reload: () => window.reload(),
        new: () => window.tab.start(""),
        example: () => window.tab.start(EXAMPLES[below(EXAMPLES.length)]?.text ?? ""),
        link: () => window.tab.start(next, "link"),
        switch: () => window.tab.open(window.tab.programs.all()[below(4)]?.id ?? ""),
        fillOrFree: () => (local.isFull = !local.isFull && seed % 3 === 0),
      };
      const name = Object.keys(acts)[below(12)] ?? "";
      const isSwitch = ["new", "example", "link", "switch"].includes(name);
      // Undoing only what was typed takes that work back on purpose.
      if (name === "undoAll" && window.undos.every(({ insert }) => insert.length < 2) && window.undos.length > 0) leaves();
      const isUnsaved = window.tab.programs.unsaved.some((each) => each.id === id);
      acts[name]?.();
      if (isSwitch) window.undos = [];
      log.push(`${at} ${name}`);
      const where = `seed ${seed}: ${log.join(", ")}`;
      if (!isSwitch && id !== undefined) assert.equal(window.tab.current.id, id, where);
      if (name === "reload" && isUnsaved) assert.equal(window.text, before, where);
      const found = windows.flatMap((each) => each.texts);
      for (const text of last) assert.ok(has(found, text), `${where}\nlost:\n${text}`);
    }
    local.isFull = false;
    windows.forEach((window) => window.reload());
    const found = new Window(local).texts;
    for (const text of last) assert.ok(has(found, text), `seed ${seed}: ${log.join(", ")}\nnot stored:\n${text}`);
  }
});

test("ordinary work makes no copies", () => {
  const window = new Window().started("");
  for (const line of exercise("a", 40).split(/^/m)) {
    window.type("pirnt(");
    window.backspace(6);
    window.type(line);
  }
  for (let lines = 0; lines < 5; lines++) {
    window.edit(0, window.text.indexOf("\n") + 1, "changed = 1;\n".repeat(lines % 2));
    window.edit(0, 0, "    ");
  }
  assert.deepEqual(window.texts, [window.text]);
});

test("a text is kept whole however it is worn away", () => {
  const [old, next] = [exercise("old"), exercise("next", 12)];
  const ways: ((window: Window) => void)[] = [
    (window) => window.backspace(old.length),
    (window) => (window.edit(old.length, old.length, next), window.edit(0, old.length)),
    (window) => (window.edit(0, 30), window.type("x"), window.edit(0, window.text.length)),
    (window) => old.split(/^/m).forEach((line, at) => (window.edit(0, line.length), window.type(`longer_than_it_was${at} = 1;\n`))),
  ];
  for (const way of ways) {
    const window = new Window().started(old);
    way(window);
    assert.ok(window.texts.includes(old) && window.texts.length <= 3, `${way}\n${window.texts.join("--\n")}`);
  }
});

test("two tabs that take turns at one program make one copy, and its name stays", () => {
  const one = new Window().started("a = 1;");
  const other = new Window(one.local);
  one.tab.rename(one.tab.current.id ?? "", "Sums");
  for (let turn = 0; turn < 10; turn++) [one, other].forEach((window, at) => window.type(String(at)));
  assert.deepEqual(one.texts, [one.text, other.text]);
  assert.deepEqual(one.tab.programs.all().map(({ name }) => name), ["Sums", "Sums"]);
});

test("with storage blocked, the tab still has its programs", () => {
  const blocked = new Shelf(() => assert.fail("blocked"));
  const tab = new Tab(blocked, blocked, "es-AR");
  tab.edit("a = 1;", [{ from: 0, to: FIRST_EXAMPLE.length, insert: "a = 1;" }]);
  tab.start("");
  assert.deepEqual([tab.isSaved, tab.choices.language, tab.programs.all().map(({ text }) => text)], [false, "es", ["a = 1;"]]);
});

test("what formats 1 and 2 saved opens whole, even with no room to move it", () => {
  const choices = { style: "classic", rules: "course", language: "es" };
  const record = (fields: object) => JSON.stringify({ ...choices, ...fields });
  for (const isFull of [false, true]) {
    const first = Object.assign(new Memory([[KEY, record({ text: "old = 1;" })]]), { isFull });
    for (const window of [new Window(first), new Window(first)]) {
      assert.deepEqual([window.text, window.texts, window.tab.choices], ["old = 1;", ["old = 1;"], choices]);
    }
    const entries = ["a = 1;", "b = 2;", "c = 3;"].map((text, time): [string, string] => [`${KEY}/id${time}`, JSON.stringify({ text, time })]);
    const second = Object.assign(new Memory([[KEY, record({ text: "b = 2;" })], ...entries]), { isFull });
    const inTab = (fields: object) => new Window(second, new Memory([[KEY, record(fields)]]));
    assert.equal(new Window(second).text, "b = 2;");
    assert.deepEqual(inTab({ text: "a = 1;", linkedText: "a = 0;" }).tab.current, { id: "id0", text: "a = 1;" });
    assert.deepEqual(inTab({ text: "link;", linkedText: "link;" }).tab.current, { text: "link;", linkedText: "link;" });
    assert.deepEqual(inTab({ text: "only here;" }).texts, ["a = 1;", "b = 2;", "c = 3;", "only here;"]);
  }
});
