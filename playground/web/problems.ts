// The list of problems below the editor, and the lesson that each code opens.

import { button, byId, element, withCode } from "./dom.ts";
import { linkToLine } from "./ending.ts";
import { highlighted } from "./language.ts";
import type { Change, Language, Lesson, Problem, Source } from "./protocol.ts";
import { say } from "./words.ts";

/** After a click on a fix, the next one takes its place under the pointer. */
const DOUBLE_CLICK_MILLISECONDS = 1000;

let fixesRestUntil = 0;

export interface Actions {
  language: Language;
  source: Source;
  fix(changes: Change[]): void;
  explain(code: string): void;
}

export function entry({ from, line, severity, code, message, help, related, fixes }: Problem, actions: Actions): HTMLElement {
  const { language, source } = actions;
  const item = element("li", linkToLine({ from, to: from, line }, language, source, severity));
  const lesson = Object.assign(button(code, () => actions.explain(code), `${severity} code`), { title: say("lesson", language) });
  item.append(lesson, withCode(message), " ");
  for (const { title, changes, isCertain } of fixes) {
    const fix = button(withCode(title), () => actions.fix(changes), isCertain ? "fix certain" : "fix");
    fix.onpointerup = () => (fixesRestUntil = performance.now() + DOUBLE_CLICK_MILLISECONDS);
    fix.disabled = performance.now() < fixesRestUntil;
    if (fix.disabled) setTimeout(() => (fix.disabled = false), fixesRestUntil - performance.now());
    item.append(fix, " ");
  }
  if (help) item.append(element("span", withCode(help), "note"));
  for (const place of related) {
    const row = element("div", linkToLine(place, language, source), "related");
    row.append(withCode(place.message));
    item.append(row);
  }
  return item;
}

export function showLesson({ title, paragraphs, examples }: Lesson): void {
  const dialog = byId<HTMLDialogElement>("lesson");
  dialog.querySelector("article")?.replaceChildren(
    element("h2", withCode(title)),
    ...paragraphs.map((paragraph) => element("p", withCode(paragraph))),
    ...examples.flatMap(([heading, text]) => [element("h3", heading), element("pre", highlighted(text.trimEnd()))]),
  );
  dialog.showModal();
}
