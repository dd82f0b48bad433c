// Joins the editor, the controls and the library.

import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { ChangeSet, type Text } from "@codemirror/state";
import { byId, element, setText } from "./dom.ts";
import { change, createEditor, mark, select, underline } from "./editor.ts";
import { Engine } from "./engine.ts";
import { EXAMPLES } from "./examples.ts";
import { download, nameOfFile, read } from "./files.ts";
import { linkTo, linked } from "./link.ts";
import { currentName, showList } from "./list.ts";
import { type Actions, entry, showLesson } from "./problems.ts";
import type { Change, Choices, Program, Source } from "./protocol.ts";
import { Shelf } from "./shelf.ts";
import { FORMAT, RUN } from "./shortcuts.ts";
import { Stages } from "./stages.ts";
import { Tab } from "./tab.ts";
import { type Word, say } from "./words.ts";

const PAUSE_MILLISECONDS = 150;
const CHOICES = ["style", "rules", "language"] as const;
/** In format 1, the address of a program that came in a link and was then changed. */
const COPY = "#copy";

const menu = (id: string): HTMLSelectElement => byId(id);
const tab = new Tab(new Shelf(() => localStorage), new Shelf(() => sessionStorage), navigator.language);
const checker = new Engine();
const source: Source = { mark: (range) => mark(editor, range), select: ({ from, to }) => select(editor, from, to) };
const stages = new Stages(program, source);
const { editor, open } = createEditor(byId("editor"), {
  onChange: onEdit,
  run: () => void stages.run(),
  format: () => void format(),
  async hover(offset) {
    const outcome = await checker.ask("hover", { ...program(), offset });
    return "answer" in outcome ? outcome.answer : null;
  },
});
let pause: number | undefined;
/** The latest Format, if it erased a warning. */
let erasing: { before: Text; changes: ChangeSet; after: Text } | undefined;

function program(): Program {
  return { ...tab.choices, text: editor.state.doc.toString() };
}

function words(word: Word, detail?: string): string {
  return say(word, tab.choices.language, detail);
}

/** That the program is not saved is said for as long as it is so. */
function notify(word?: Word, detail?: string): void {
  setText(byId("notice"), [word && words(word, detail), !tab.isSaved && words("notSaved")].filter(Boolean).join(" "));
}

function onEdit(changes: Change[]): void {
  const kept = tab.edit(program().text, changes);
  onChange();
  if (kept) notify(kept === "earlier" ? "keptEarlier" : "keptOtherTab");
}

/** Does `choose`. If that takes the tab to another program, the editor starts afresh, so Undo cannot cross to it. */
function switchBy(choose: () => unknown): void {
  const before = tab.current;
  choose();
  if (tab.current.id !== before.id || tab.current.text !== before.text) {
    open(tab.current.text);
    erasing = undefined;
    stages.forget();
  }
  onChange();
}

/** The text or a choice has changed. */
function onChange(): void {
  checker.stop();
  // A link no longer stands for what is here. Safari refuses more than a hundred of these in ten seconds.
  if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
  notify();
  showOrigin(tab.current.linkedText === undefined ? undefined : "copy");
  setText(byId("name"), currentName(tab));
  menu("example").selectedIndex = EXAMPLES.findIndex(({ text }) => tab.current.id === undefined && text === tab.current.text) + 1;
  // A disabled button would lose the focus.
  byId("undo").ariaDisabled = String(undoDepth(editor.state) === 0);
  byId("redo").ariaDisabled = String(redoDepth(editor.state) === 0);
  stages.outdate();
  clearTimeout(pause);
  pause = window.setTimeout(() => void Promise.all([check(), stages.refresh()]), PAUSE_MILLISECONDS);
}

/** Whether the text is still the present one. Changes that were made for it must not go into another. */
function watchText(): () => boolean {
  const text = editor.state.doc;
  return () => editor.state.doc === text;
}

async function check(): Promise<void> {
  const isCurrent = watchText();
  const fix = (changes: Change[]): void => void (isCurrent() && (change(editor, changes), editor.focus()));
  const actions: Actions = { language: tab.choices.language, source, fix, explain: (code) => void explain(code) };
  const [outcome, erased] = await Promise.all([checker.ask("problems", program()), erasedWarnings(actions)]);
  if (!isCurrent()) return;
  const problems = "answer" in outcome ? outcome.answer : [];
  underline(editor, problems, fix);
  const entries = [...erased, ...problems.map((each) => entry(each, actions))];
  byId("problems").replaceChildren(...(entries.length > 0 ? entries : [element("li", words("failure" in outcome ? outcome.failure : "noProblems"), "note")]));
}

/** They are listed while the text is as Format left it. */
async function erasedWarnings(actions: Actions): Promise<HTMLElement[]> {
  if (!erasing?.after.eq(editor.state.doc)) return [];
  const [{ before, changes, after }, isCurrent] = [erasing, watchText()];
  const outcome = await checker.ask("formatting", { ...program(), text: before.toString() });
  const erased = ("answer" in outcome && outcome.answer?.erased) || [];
  // A fix was tried on the text before Format, so it is made there.
  const fix = (edits: Change[]): void => {
    if (!isCurrent()) return;
    change(editor, changes.invert(before).compose(ChangeSet.of(edits, before.length)));
    editor.focus();
    void format();
  };
  const entries = erased.map((problem) => {
    const from = changes.mapPos(problem.from, 1);
    return entry({ ...problem, from, line: after.lineAt(from).number, related: [] }, { ...actions, fix });
  });
  return entries.length > 0 ? [element("li", words("erased"), "remark"), ...entries] : [];
}

async function explain(code: string): Promise<void> {
  const outcome = await checker.ask("lesson", { ...program(), text: "", code });
  if ("answer" in outcome && outcome.answer) showLesson(outcome.answer);
}

async function format(): Promise<void> {
  const isCurrent = watchText();
  const outcome = await checker.ask("formatting", program());
  if (!isCurrent()) return;
  if ("failure" in outcome) return notify(outcome.failure === "stopped" ? undefined : outcome.failure);
  if (!outcome.answer) return notify("mendFirst");
  const [before, changes] = [editor.state.doc, editor.state.changes(outcome.answer.changes)];
  change(editor, changes);
  if (outcome.answer.erased.length > 0) erasing = { before, changes, after: editor.state.doc };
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

async function openFile(file: File): Promise<void> {
  const opened = await read(file, program());
  if ("refusal" in opened) return notify("notOpened", opened.refusal);
  switchBy(() => tab.start(opened.text, { file: nameOfFile(file) }));
}

/** Shows the program of the link in the address, or else the tab's own. */
function openAddress(): void {
  const address = location.href;
  const { text, isDamaged, ...choices } = ["", COPY].includes(location.hash) ? { isDamaged: false, text: undefined } : linked(location.hash);
  if (text !== undefined) tab.choose(Object.fromEntries(Object.entries(choices).filter(([, value]) => value)), false);
  showChoices();
  // After Copy link, the address holds the tab's own program.
  switchBy(() => text !== undefined && text !== tab.current.text && tab.start(text, "link"));
  if (text !== undefined) history.replaceState(null, "", address);
  if (isDamaged) showOrigin(text === undefined ? "brokenLink" : "cutLink");
}

function showOrigin(origin?: "copy" | "cutLink" | "brokenLink"): void {
  byId("origin").hidden = !origin;
  setText(byId("origin"), origin ? words(origin) : "");
}

function showChoices(): void {
  for (const id of CHOICES) {
    menu(id).value = tab.choices[id];
    // A link may name a choice that does not exist.
    menu(id).selectedIndex = Math.max(menu(id).selectedIndex, 0);
    Object.assign(tab.choices, { [id]: menu(id).value });
  }
  const { language } = tab.choices;
  document.documentElement.lang = language;
  editor.contentDOM.ariaLabel = words("source");
  for (const node of document.querySelectorAll<HTMLElement>("[data-says]")) {
    node.textContent = words(node.dataset.says as Word);
  }
  menu("example").ariaLabel = words("example");
  menu("example").replaceChildren(new Option(words("example")), ...EXAMPLES.map(({ title }) => new Option(title[language])));
}

for (const id of CHOICES) {
  menu(id).onchange = () => {
    tab.choose({ [id]: menu(id).value } as Partial<Choices>, true);
    showChoices();
    onChange();
  };
}
menu("example").onchange = () => {
  const example = EXAMPLES[menu("example").selectedIndex - 1];
  if (example) switchBy(() => tab.start(example.text));
};
byId("new").onclick = () => (switchBy(() => tab.start("")), editor.focus());
byId("programs").onclick = () =>
  showList(tab, {
    open: (id) => (tab.programs.find(id) ? switchBy(() => tab.open(id)) : notify("deletedElsewhere")),
    rename: (id, name) => (tab.rename(id, name) ? onChange() : notify("notRenamed")),
    remove: (id) => switchBy(() => tab.remove(id)),
  });
byId("open").onclick = () => byId("file").click();
byId("file").onchange = ({ target }) => {
  const input = target as HTMLInputElement;
  if (input.files?.[0]) void openFile(input.files[0]);
  // Otherwise the same file could not be opened twice.
  input.value = "";
};
byId("download").onclick = () => download(tab.programs.find(tab.current.id ?? "")?.name ?? words("fileName"), program().text);
Object.assign(byId("run"), { ariaKeyShortcuts: RUN.aria, title: RUN.shown });
Object.assign(byId("format"), { ariaKeyShortcuts: FORMAT.aria, title: FORMAT.shown });
byId("run").onclick = () => void stages.run();
byId("stop").onclick = () => (stages.stop(), byId("run").focus());
byId("format").onclick = () => void format();
byId("undo").onclick = () => undo(editor);
byId("redo").onclick = () => redo(editor);
byId("share").onclick = () => void share();
window.onhashchange = () => {
  // Back, from a link that was opened in this tab.
  if (!location.hash && tab.current.linkedText !== undefined) switchBy(() => tab.openLatest());
  openAddress();
};

open(tab.current.text);
openAddress();
stages.select("formatted");
