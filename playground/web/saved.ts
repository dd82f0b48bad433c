// The programs that the browser keeps. None is replaced, except by one that was edited from it.
//
// | storage | key | holds |
// |---|---|---|
// | session | KEY | this tab's program |
// | local | KEY | the user's latest own program and choices, which a new tab opens |
// | local | KEY/id | each program that was edited here, in any tab |
//
// Format 1 had only the first two, and no `id` in them.

import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { linked } from "./link.ts";
import type { Program } from "./protocol.ts";

const KEY = "slsfmt-playground";
/** In format 1, the address of a program that came in a link and was then changed. */
const COPY = "#copy";

/** What to say of where the program came from. */
export type Origin = "copy" | "cutLink" | "brokenLink";

interface Entry {
  id: string;
  text: string;
  time: number;
}

/** The entry that this tab's edits go to. An example or a link has none until it is edited. */
let id: string | undefined;
let lastText = "";
/** The text of the link, if the program is that or was edited from it. */
let linkedText: string | undefined;

/** The program of the link if there is one, or else this tab's, or else the latest. */
export function load(): Program & { origin?: Origin } {
  const [own, tab] = [stored(() => localStorage, KEY), stored(() => sessionStorage, KEY)];
  const { isDamaged, ...link } = ["", COPY].includes(location.hash) ? { isDamaged: false } : linked(location.hash);
  const visited: Record<string, unknown> = link.text === undefined ? {} : link;
  const field = (name: string, otherwise: string): string =>
    [visited, tab, own].map((each) => each[name]).find((value) => typeof value === "string") ?? otherwise;
  for (const { text } of [own, tab]) {
    if (typeof text === "string" && !isGiven(text, tab.linkedText) && !find(text)) attempt(() => keep(newId(), text));
  }
  lastText = field("text", FIRST_EXAMPLE);
  id = find(lastText)?.id;
  const wasLinked = typeof tab.linkedText === "string" ? tab.linkedText : location.hash === COPY ? lastText : undefined;
  linkedText = link.text === undefined ? wasLinked : link.text === own.text ? undefined : link.text;
  const damage = link.text === undefined ? "brokenLink" : "cutLink";
  return {
    text: lastText,
    style: field("style", "modern"),
    rules: field("rules", "classic"),
    language: field("language", navigator.language).startsWith("es") ? "es" : "en",
    origin: isDamaged ? damage : linkedText === undefined ? undefined : "copy",
  };
}

/** False if the browser refuses. */
export function save(program: Program): boolean {
  const { text } = program;
  const isEdited = text !== lastText;
  lastText = text;
  return attempt(() => {
    const known = isEdited ? find(text) : undefined;
    if (isGiven(text, linkedText)) id = undefined;
    else if (isEdited) keep((id = known?.id ?? id ?? newId()), text);
    sessionStorage.setItem(KEY, JSON.stringify({ ...program, linkedText }));
    if (linkedText === undefined) {
      const latest = isEdited && id !== undefined ? text : stored(() => localStorage, KEY).text;
      localStorage.setItem(KEY, JSON.stringify({ ...program, text: latest }));
    }
    // The link no longer stands for what is here. Safari refuses more than a hundred of these in ten seconds.
    if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
  });
}

/** The next text is another program, and no edit of this one. */
export function leave(): void {
  [id, linkedText] = [undefined, undefined];
}

/** The latest first. */
export function programs(): Entry[] {
  let keys: string[] = [];
  attempt(() => (keys = Object.keys(localStorage).filter((key) => key.startsWith(`${KEY}/`))));
  const entries = keys.map((key) => ({ ...stored(() => localStorage, key), id: key.slice(KEY.length + 1) }) as Entry);
  return entries.filter(({ text }) => typeof text === "string").sort((one, other) => other.time - one.time);
}

// Another tab has edited the program that this one shows, so from now on they are two.
window.addEventListener("storage", ({ key }) => {
  if (id === undefined || key !== `${KEY}/${id}`) return;
  id = find(lastText)?.id ?? newId();
  if (!find(lastText)) attempt(() => id && keep(id, lastText));
});

/** Whether there is no work of the user's in it. */
function isGiven(text: string, link: unknown): boolean {
  return text.trim() === "" || text === link || EXAMPLES.some((example) => example.text === text);
}

function find(text: string): Entry | undefined {
  return programs().find((entry) => entry.text === text);
}

function keep(id: string, text: string): void {
  localStorage.setItem(`${KEY}/${id}`, JSON.stringify({ text, time: Date.now() }));
}

function newId(): string {
  return Math.random().toString(36).slice(2);
}

function stored(storage: () => Storage, key: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(storage().getItem(key) ?? "{}") as object) };
  } catch {
    return {};
  }
}

function attempt(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
