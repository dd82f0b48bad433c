// The student's programs, which all tabs share. Each is one record, under its id.

import type { Shelf } from "./shelf.ts";

export const KEY = "slsfmt-playground";

export interface Saved {
  id: string;
  text: string;
  /** Of the latest edit. */
  time: number;
  /** Missing until the student or a file gives one. */
  name?: string;
  /** Why it was made, if the student did not make it and has not edited it. */
  keptAs?: "earlier" | "otherTab";
}

/** A save that is still to be made. `seen` is the stored text that this tab last saw. */
export type Unsaved = Saved & { seen?: string };

export class Programs {
  readonly #shelf: Shelf;
  /** In order. The tab holds on to those that the browser refuses, and tries again at the next save. */
  unsaved: Unsaved[];

  constructor(shelf: Shelf, unsaved: Unsaved[]) {
    this.#shelf = shelf;
    this.unsaved = unsaved;
  }

  /** The latest first. */
  all(): Saved[] {
    const stored = this.#shelf.keys().filter((key) => key.startsWith(keyOf(""))).map((key) => key.slice(keyOf("").length));
    const ids = new Set([...stored, ...this.unsaved.map(({ id }) => id)]);
    return [...ids].flatMap((id) => this.find(id) ?? []).sort((one, other) => other.time - one.time);
  }

  find(id: string): Saved | undefined {
    return this.#waiting(id) ?? this.#stored(id);
  }

  add(fields: Omit<Saved, "id" | "time">): string {
    const id = newId();
    this.unsaved.push({ ...fields, id, time: Date.now() });
    return id;
  }

  /** Gives the program `id`, whose text was `seen`, a new text. */
  replace(id: string, seen: string, text: string): void {
    const waiting = this.#waiting(id);
    const edited = { id, text, time: Date.now(), name: this.find(id)?.name, seen: waiting ? waiting.seen : seen };
    this.unsaved = [...this.unsaved.filter((each) => each !== waiting), edited];
  }

  /** Adds a text that the program `id` is losing, unless the list has it anyhow. */
  keepEarlier(id: string, text: string): void {
    // A text from another tab does not count, since `save` may take it out again.
    if (this.all().some((each) => each.id !== id && each.text === text && each.keptAs !== "otherTab")) return;
    this.add({ text, name: this.find(id)?.name, keptAs: "earlier" });
  }

  /** Makes the saves in order, up to the first that is refused. Tells whether another tab's text had to make way. */
  save(): boolean {
    let hasMet = false;
    for (let next; (next = this.unsaved[0]); this.unsaved.shift()) {
      const { seen, ...program } = next;
      const stored = this.#stored(program.id);
      const isMet = stored !== undefined && stored.text !== seen && stored.text !== program.text;
      if (isMet && !this.#keepOtherTabs(stored)) break;
      hasMet ||= isMet;
      if (!this.#write(program)) break;
      // The other tab had kept this tab's text in the same way. Its newer form has just been saved.
      const outdated = isMet && this.all().find((each) => each.keptAs === "otherTab" && each.text === seen);
      if (outdated) this.#shelf.remove(keyOf(outdated.id));
    }
    return hasMet;
  }

  /** False if the browser refuses. */
  rename(id: string, name: string): boolean {
    const [waiting, stored] = [this.#waiting(id), this.#stored(id)];
    const fields = { name: name || undefined, keptAs: undefined };
    if (waiting) Object.assign(waiting, fields);
    return waiting !== undefined || stored === undefined || this.#write({ ...stored, ...fields });
  }

  remove(id: string): void {
    this.unsaved = this.unsaved.filter((each) => each.id !== id);
    this.#shelf.remove(keyOf(id));
  }

  #keepOtherTabs(theirs: Saved): boolean {
    const isKept = this.all().some((each) => each.id !== theirs.id && this.#stored(each.id)?.text === theirs.text);
    return isKept || this.#write({ ...theirs, id: newId(), keptAs: "otherTab" });
  }

  #waiting(id: string): Unsaved | undefined {
    return this.unsaved.find((each) => each.id === id);
  }

  #stored(id: string): Saved | undefined {
    const { text, time, name, keptAs } = this.#shelf.read(keyOf(id));
    if (typeof text !== "string") return undefined;
    return {
      id,
      text,
      time: Number(time) || 0,
      name: typeof name === "string" ? name : undefined,
      keptAs: keptAs === "earlier" || keptAs === "otherTab" ? keptAs : undefined,
    };
  }

  #write({ id, ...fields }: Saved): boolean {
    return this.#shelf.write(keyOf(id), fields);
  }
}

function keyOf(id: string): string {
  return `${KEY}/${id}`;
}

function newId(): string {
  return Math.random().toString(36).slice(2);
}
