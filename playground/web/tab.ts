// The program that one tab is on. Only `open`, `start` and `remove` change which that is.
//
// | storage | key | holds |
// |---|---|---|
// | local | KEY/id | each program: see programs.ts |
// | local | KEY | the choices that a new tab starts with |
// | session | KEY | this tab's `Current`, its choices, and the saves that the browser has refused |
//
// This is format 3. In 1 and 2 a tab had no `id`, and the local KEY had the latest `text` too.

import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { Overwriting } from "./overwriting.ts";
import { KEY, Programs, type Saved, type Unsaved } from "./programs.ts";
import type { Change, Choices } from "./protocol.ts";
import type { Fields, Shelf } from "./shelf.ts";

interface Current {
  text: string;
  /** An example, a link or a new program has none until its first edit. */
  id?: string;
  /** The same as `text`, for a link that has not been edited. */
  linkedText?: string;
}

export class Tab {
  readonly programs: Programs;
  readonly choices: Choices;
  readonly #local: Shelf;
  readonly #session: Shelf;
  #current: Current = { text: "" };
  #overwriting = new Overwriting("", false);

  /** Goes on with this tab's program, or else with the latest. */
  constructor(local: Shelf, session: Shelf, browserLanguage: string) {
    [this.#local, this.#session] = [local, session];
    const [shared, own] = [local.read(KEY), session.read(KEY)];
    const chosen = (name: string, otherwise: string): string => textIn(own, name) ?? textIn(shared, name) ?? otherwise;
    const language = chosen("language", browserLanguage).startsWith("es") ? "es" : "en";
    this.choices = { style: chosen("style", "modern"), rules: chosen("rules", "classic"), language };
    this.programs = new Programs(local, Array.isArray(own.unsaved) ? (own.unsaved as Unsaved[]) : []);

    const latestOfOldFormat = this.#resumed(shared);
    const current = this.#resumed(own) ?? latestOfOldFormat;
    if (current) this.#goTo(current);
    else this.openLatest();
    if (latestOfOldFormat && this.isSaved) local.write(KEY, { ...shared, text: undefined });
  }

  get current(): Readonly<Current> {
    return this.#current;
  }

  /** False while the browser refuses a save. */
  get isSaved(): boolean {
    return this.programs.unsaved.length === 0;
  }

  /** `changes` lead to `text`. Tells what else was put in the list, so as not to lose it. */
  edit(text: string, changes: Change[]): Saved["keptAs"] {
    const before = this.#current.text;
    const id = this.#current.id ?? this.programs.add({ text });
    const earlier = this.#overwriting.follow(before, changes).filter((each) => each !== text);
    for (const each of earlier) this.programs.keepEarlier(id, each);
    this.programs.replace(id, before, text);
    this.#current = { id, text };
    return this.#save() ? "otherTab" : earlier.length > 0 ? "earlier" : undefined;
  }

  open(id: string): void {
    const saved = this.programs.find(id);
    if (saved) this.#goTo({ id, text: saved.text });
  }

  openLatest(): void {
    const latest = this.programs.all().find(({ keptAs }) => !keptAs);
    this.#goTo(latest ? { id: latest.id, text: latest.text } : { text: FIRST_EXAMPLE });
  }

  /** An example, a link, or with no text a new program. Only a file is put in the list at once, under its name. */
  start(typed: string, from?: "link" | { file: string }): void {
    const text = withLineFeeds(typed);
    if (typeof from === "object") this.#goTo({ text, id: this.programs.add({ text, name: from.file }) });
    else this.#goTo({ text, linkedText: from && text });
  }

  rename(id: string, name: string): boolean {
    const isDone = this.programs.rename(id, name);
    this.#save();
    return isDone;
  }

  remove(id: string): void {
    this.programs.remove(id);
    if (id === this.#current.id) this.start("");
    else this.#save();
  }

  /** The choices in someone's link are for this tab alone. */
  choose(chosen: Partial<Choices>, isOwn: boolean): void {
    Object.assign(this.choices, chosen);
    if (isOwn) this.#local.write(KEY, { ...this.#local.read(KEY), ...chosen });
    this.#save();
  }

  /** Where a record of any format had left off. Work that the list lacks is put in it. */
  #resumed(record: Fields): Current | undefined {
    const [stored, id] = [textIn(record, "text"), textIn(record, "id")];
    if (stored === undefined) return undefined;
    const text = withLineFeeds(stored);
    const holder = this.programs.all().find((each) => each.text === text);
    if (id !== undefined) {
      const saved = this.programs.find(id);
      if (!saved) this.programs.replace(id, text, text);
      // If the list no longer has this tab's text, another tab has gone on from it.
      return { id, text: saved && !holder ? saved.text : text };
    }
    if (text === record.linkedText) return { text, linkedText: text };
    if (text.trim() === "" || EXAMPLES.some((example) => example.text === text)) return { text };
    return { text, id: holder?.id ?? this.programs.add({ text }) };
  }

  #goTo(current: Current): void {
    this.#current = current;
    this.#overwriting = new Overwriting(current.text, current.id !== undefined);
    this.#save();
  }

  #save(): boolean {
    const hasMetAnotherTab = this.programs.save();
    const isKept = this.#session.write(KEY, { ...this.#current, ...this.choices, unsaved: this.programs.unsaved });
    // Otherwise a reload would go back to an older text.
    if (!isKept && this.isSaved) this.#session.remove(KEY);
    return hasMetAnotherTab;
  }
}

/** The editor has no other line end. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function textIn(record: Fields, name: string): string | undefined {
  const value = record[name];
  return typeof value === "string" ? value : undefined;
}
