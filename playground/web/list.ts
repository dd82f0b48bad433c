// The list of the student's programs, and what each is called.

import { button, byId, element } from "./dom.ts";
import { EXAMPLES } from "./examples.ts";
import type { Saved } from "./programs.ts";
import type { Language } from "./protocol.ts";
import type { Tab } from "./tab.ts";
import { say } from "./words.ts";

const LONGEST_START = 40;

export interface Actions {
  open(id: string): void;
  rename(id: string, name: string): void;
  remove(id: string): void;
}

/** It is read from the storage each time, so it has whatever other tabs have saved. */
export function showList(tab: Tab, actions: Actions): void {
  const { language } = tab.choices;
  const dialog = byId<HTMLDialogElement>("list");
  const row = (saved: Saved, at: number): HTMLElement => {
    const { id, name, text, time } = saved;
    const open = button(nameOf(saved, language), () => (dialog.close(), actions.open(id)), "name");
    open.ariaCurrent = String(id === tab.current.id);
    if (name) open.append(element("small", startOf(text), "note"));
    const rename = (): void => {
      const typed = prompt(say("newName", language), name ?? startOf(text));
      if (typed !== null) actions.rename(id, typed.trim());
      fill(at);
    };
    const remove = (): void => {
      if (confirm(say("reallyDelete", language, nameOf(saved, language)))) actions.remove(id);
      fill(at);
    };
    const date = element("time", new Date(time).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" }), "note");
    const item = element("li", open);
    item.append(date, button(say("rename", language), rename), button(say("delete", language), remove));
    return item;
  };
  const fill = (focused?: number): void => {
    const rows = tab.programs.all().map(row);
    dialog.querySelector("ul")?.replaceChildren(...(rows.length > 0 ? rows : [element("li", say("noPrograms", language))]));
    if (focused !== undefined) (rows[focused] ?? dialog).querySelector("button")?.focus();
  };
  fill();
  dialog.showModal();
}

export function currentName({ current, programs, choices: { language } }: Tab): string {
  if (current.id !== undefined) return nameOf({ ...programs.find(current.id), text: current.text }, language);
  const example = EXAMPLES.find(({ text }) => text === current.text);
  if (current.linkedText !== undefined) return say("fromLink", language);
  return example ? say("exampleCalled", language, example.title[language]) : say("untitled", language);
}

function nameOf({ name, text, keptAs }: Pick<Saved, "name" | "text" | "keptAs">, language: Language): string {
  const plain = name ?? (startOf(text) || say("untitled", language));
  return keptAs ? say(keptAs, language, plain) : plain;
}

function startOf(text: string): string {
  return [...text.trim().slice(0, 10 * LONGEST_START).replace(/\s+/g, " ")].slice(0, LONGEST_START).join("");
}
