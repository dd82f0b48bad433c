// Joins the editor, the controls and the library.

import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { button, byId, element, withCode } from "./dom.ts";
import { change, createEditor, mark, underline } from "./editor.ts";
import { Engine } from "./engine.ts";
import { EXAMPLES } from "./examples.ts";
import { linkTo } from "./link.ts";
import type { Change, Language, Problem, Program } from "./protocol.ts";
import { type Origin, leave, load, programs, save } from "./saved.ts";
import { FORMAT, RUN } from "./shortcuts.ts";
import { Stages } from "./stages.ts";
import { type Word, say } from "./words.ts";

const PAUSE_MILLISECONDS = 150;
/** After a click on a fix, the next one takes its place under the pointer. */
const DOUBLE_CLICK_MILLISECONDS = 1000;
const LONGEST_TITLE = 32;
const CHOICES = ["style", "rules", "language"] as const;

const select = (id: string): HTMLSelectElement => byId(id);
const checker = new Engine();
const stages = new Stages(program, (range) => mark(editor, range));
const opened = load();
const editor = createEditor(byId("editor"), opened.text, {
  onChange() {
    checker.stop();
    onChange();
  },
  run: () => void stages.run(),
  format: () => void format(),
  async hover(offset) {
    const outcome = await checker.ask("hover", { ...program(), offset });
    return "answer" in outcome ? outcome.answer : null;
  },
});
let pause: number | undefined;
let fixesRestUntil = 0;
/** The text behind each entry of the menu of programs, after its first. */
let offered: string[] = [];

function program(): Program {
  const [style = "", rules = "", language] = CHOICES.map((id) => select(id).value);
  return { text: editor.state.doc.toString(), style, rules, language: language as Language };
}

function words(word: Word): string {
  return say(word, select("language").value as Language);
}

function notify(word?: Word): void {
  byId("notice").textContent = word ? words(word) : "";
}

function onChange(): void {
  notify(save(program()) ? undefined : "notSaved");
  if (offered[select("example").selectedIndex - 1] !== program().text) offerPrograms();
  showHistory();
  stages.outdate();
  clearTimeout(pause);
  pause = window.setTimeout(() => void Promise.all([check(), stages.refresh()]), PAUSE_MILLISECONDS);
}

/** Changes made for the present text. They do nothing once it has changed. */
function changer(): { isCurrent(): boolean; apply(changes: Change | Change[]): void } {
  const text = editor.state.doc;
  const isCurrent = (): boolean => editor.state.doc === text;
  return { isCurrent, apply: (changes) => isCurrent() && change(editor, changes) };
}

async function check(): Promise<void> {
  const { isCurrent, apply } = changer();
  const outcome = await checker.ask("problems", program());
  if (!isCurrent()) return;
  const problems = "answer" in outcome ? outcome.answer : [];
  underline(editor, problems, apply);
  const otherwise = element("li", words("failure" in outcome ? outcome.failure : "noProblems"), "note");
  byId("problems").replaceChildren(...(problems.length > 0 ? problems.map((each) => entry(each, apply)) : [otherwise]));
}

/** A button that selects the text from `from` to `to`. */
function linkToLine(line: number, from: number, to: number, className = ""): HTMLElement {
  const goThere = (): void => {
    const [anchor = 0, head] = [from, to].map((offset) => Math.min(offset, editor.state.doc.length));
    editor.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    editor.focus();
  };
  return button(`${words("line")} ${line}`, goThere, className);
}

function entry({ from, line, severity, code, message, help, related, fixes }: Problem, apply: (changes: Change[]) => void): HTMLElement {
  const item = element("li", linkToLine(line, from, from, severity));
  const lesson = Object.assign(button(code, () => void showLesson(code), `${severity} code`), { title: words("lesson") });
  item.append(lesson, withCode(message), " ");
  for (const { title, changes, isCertain } of fixes) {
    const fix = button(withCode(title), () => (apply(changes), editor.focus()), isCertain ? "fix certain" : "fix");
    fix.onpointerup = () => (fixesRestUntil = performance.now() + DOUBLE_CLICK_MILLISECONDS);
    fix.disabled = performance.now() < fixesRestUntil;
    if (fix.disabled) setTimeout(() => (fix.disabled = false), fixesRestUntil - performance.now());
    item.append(fix, " ");
  }
  if (help) item.append(element("span", withCode(help), "note"));
  for (const place of related) {
    const row = element("div", linkToLine(place.line, place.from, place.to), "related");
    row.append(withCode(place.message));
    item.append(row);
  }
  return item;
}

async function showLesson(code: string): Promise<void> {
  const outcome = await checker.ask("lesson", { ...program(), text: "", code });
  if ("failure" in outcome) return;
  const dialog = byId<HTMLDialogElement>("lesson");
  dialog.querySelector("pre")?.replaceChildren(outcome.answer ?? "");
  dialog.showModal();
}

async function format(): Promise<void> {
  const { apply } = changer();
  const outcome = await checker.ask("edits", program());
  if ("failure" in outcome) notify(outcome.failure === "stopped" ? undefined : outcome.failure);
  else if (outcome.answer) apply(outcome.answer);
  else notify("mendFirst");
}

async function share(): Promise<void> {
  history.replaceState(null, "", linkTo(program()));
  try {
    await navigator.clipboard.writeText(location.href);
    notify("copied");
  } catch {
    notify("inAddressBar");
  }
}

function replaceText(insert: string): void {
  change(editor, { from: 0, to: editor.state.doc.length, insert });
}

function showHistory(): void {
  // A disabled button would lose the focus.
  byId("undo").ariaDisabled = String(undoDepth(editor.state) === 0);
  byId("redo").ariaDisabled = String(redoDepth(editor.state) === 0);
}

function showOrigin(origin?: Origin): void {
  const shown = Object.assign(byId("origin"), { hidden: !origin, textContent: origin ? words(origin) : "" });
  if (origin) shown.dataset.says = origin;
  else delete shown.dataset.says;
}

function offerPrograms(): void {
  const { text, language } = program();
  const own = programs().map((entry) => entry.text);
  const group = (word: Word, titles: string[]): HTMLElement[] => {
    const options = Object.assign(element("optgroup"), { label: words(word) });
    options.append(...titles.map((title) => new Option(title)));
    return titles.length > 0 ? [options] : [];
  };
  const start = (each: string): string => each.trim().replace(/\s+/g, " ").slice(0, LONGEST_TITLE);
  const examples = group("examples", EXAMPLES.map(({ title }) => title[language]));
  select("example").replaceChildren(new Option(words("choose")), ...examples, ...group("yours", own.map(start)));
  offered = [...EXAMPLES.map((example) => example.text), ...own];
  select("example").selectedIndex = EXAMPLES.findIndex((example) => example.text === text) + 1;
}

function showChoices(chosen: Program): void {
  for (const id of CHOICES) {
    select(id).value = chosen[id];
    select(id).selectedIndex = Math.max(select(id).selectedIndex, 0);
  }
  translate();
}

function translate(): void {
  const { language } = program();
  document.documentElement.lang = language;
  editor.contentDOM.ariaLabel = words("source");
  for (const node of document.querySelectorAll<HTMLElement>("[data-says]")) {
    node.textContent = words(node.dataset.says as Word);
  }
  offerPrograms();
}

for (const id of CHOICES) select(id).onchange = () => (translate(), onChange());
select("example").onchange = () => {
  const text = offered[select("example").selectedIndex - 1];
  if (text === undefined || text === program().text) return;
  leave();
  showOrigin();
  replaceText(text);
};
Object.assign(byId("run"), { ariaKeyShortcuts: RUN.aria, title: RUN.shown });
Object.assign(byId("format"), { ariaKeyShortcuts: FORMAT.aria, title: FORMAT.shown });
byId("run").onclick = () => void stages.run();
byId("stop").onclick = () => (stages.stop(), byId("run").focus());
byId("format").onclick = () => void format();
byId("undo").onclick = () => undo(editor);
byId("redo").onclick = () => redo(editor);
byId("share").onclick = () => void share();
window.onhashchange = () => {
  const linked = load();
  showChoices(linked);
  showOrigin(linked.origin);
  replaceText(linked.text);
};
// Another tab has saved a program.
window.onstorage = () => document.activeElement !== select("example") && offerPrograms();

showChoices(opened);
showOrigin(opened.origin);
showHistory();
// From now on this tab has its own text, whatever another one saves.
if (!location.hash) save(program());
stages.select("formatted");
void check();
