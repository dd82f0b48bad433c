// Joins the editor, the controls and the library.

import { button, byId, element, withCode } from "./dom.ts";
import { createEditor, mark, underline } from "./editor.ts";
import { Engine } from "./engine.ts";
import { EXAMPLES } from "./examples.ts";
import type { Change, Language, Problem, Program } from "./protocol.ts";
import { linkTo, load, save } from "./saved.ts";
import { FORMAT, RUN } from "./shortcuts.ts";
import { Stages } from "./stages.ts";
import { type Word, say } from "./words.ts";

const PAUSE_MILLISECONDS = 150;
const CHOICES = ["style", "rules", "language"] as const;

const select = (id: string): HTMLSelectElement => byId(id);
const checker = new Engine();
const stages = new Stages(program, (range) => mark(editor, range));
const editor = createEditor(byId("editor"), load().text, {
  onChange,
  run: () => void stages.run(),
  format: () => void format(),
  async hover(offset) {
    const outcome = await checker.ask("hover", { ...program(), offset });
    return "answer" in outcome ? outcome.answer : null;
  },
});
let pause: number | undefined;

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
  if (EXAMPLES[select("example").selectedIndex - 1]?.text !== program().text) select("example").selectedIndex = 0;
  clearTimeout(pause);
  pause = window.setTimeout(() => void Promise.all([check(), stages.refresh()]), PAUSE_MILLISECONDS);
}

/** Changes made for the present text. They do nothing once it has changed. */
function changer(): { isCurrent(): boolean; apply(changes: Change | Change[]): void } {
  const text = editor.state.doc;
  const isCurrent = (): boolean => editor.state.doc === text;
  return { isCurrent, apply: (changes) => isCurrent() && editor.dispatch({ changes }) };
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

function entry({ from, line, severity, code, message, help, fixes }: Problem, apply: (changes: Change[]) => void): HTMLElement {
  const goThere = (): void => {
    editor.dispatch({ selection: { anchor: Math.min(from, editor.state.doc.length) }, scrollIntoView: true });
    editor.focus();
  };
  const item = element("li", button(`${words("line")} ${line} · ${code}`, goThere, severity));
  item.append(withCode(message), " ");
  for (const { title, changes, isCertain } of fixes) {
    item.append(button(withCode(title), () => (apply(changes), editor.focus()), isCertain ? "fix certain" : "fix"), " ");
  }
  if (fixes.length === 0 && help) item.append(element("span", withCode(help), "note"));
  return item;
}

async function format(): Promise<void> {
  const { apply } = changer();
  const outcome = await checker.ask("edits", program());
  if ("failure" in outcome) notify(outcome.failure);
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

/** As one step, which can be undone. */
function replaceText(insert: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert } });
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
  select("example").replaceChildren(new Option(words("choose")), ...EXAMPLES.map(({ title }) => new Option(title[language])));
}

for (const id of CHOICES) select(id).onchange = () => (translate(), onChange());
select("example").onchange = () => {
  const example = EXAMPLES[select("example").selectedIndex - 1];
  if (example) replaceText(example.text);
};
Object.assign(byId("run"), { ariaKeyShortcuts: RUN.aria, title: RUN.shown });
Object.assign(byId("format"), { ariaKeyShortcuts: FORMAT.aria, title: FORMAT.shown });
byId("run").onclick = () => void stages.run();
byId("stop").onclick = () => (stages.stop(), byId("run").focus());
byId("format").onclick = () => void format();
byId("share").onclick = () => void share();
window.onhashchange = () => {
  const linked = load();
  showChoices(linked);
  replaceText(linked.text);
};

showChoices(load());
stages.select("formatted");
void check();
