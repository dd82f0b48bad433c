// The program across reloads, and in a link.

import { FIRST_EXAMPLE } from "./examples.ts";
import type { Program } from "./protocol.ts";

const KEY = "slsfmt-playground";

/** The address of a program that came in a link and was then changed. */
const COPY = "#copy";

/** Someone else's program is kept with the tab, so that it never replaces the user's own. */
let isVisiting = false;

/** The program of the link if there is one, and otherwise the one that was left here. */
export function load(): Program {
  const own = stored(() => localStorage);
  const visited = location.hash === COPY ? stored(() => sessionStorage) : linked();
  isVisiting = visited.text !== undefined && visited.text !== own.text;
  const fields = { ...own, ...visited };
  const field = (name: string, otherwise: string): string =>
    typeof fields[name] === "string" ? fields[name] : otherwise;
  return {
    text: field("text", FIRST_EXAMPLE),
    style: field("style", "modern"),
    rules: field("rules", "classic"),
    language: field("language", navigator.language).startsWith("es") ? "es" : "en",
  };
}

/** False if the browser refuses. The link then no longer stands for what is on the page. */
export function save(program: Program): boolean {
  const hash = isVisiting ? COPY : "";
  try {
    (isVisiting ? sessionStorage : localStorage).setItem(KEY, JSON.stringify(program));
    // Safari refuses more than a hundred of these in ten seconds.
    if (location.hash !== hash) history.replaceState(null, "", location.href.split("#")[0] + hash);
    return true;
  } catch {
    return false;
  }
}

export function linkTo({ text, style, rules }: Program): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  const code = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${location.href.split("#")[0]}#${new URLSearchParams({ style, rules, code })}`;
}

function stored(storage: () => Storage): Record<string, unknown> {
  try {
    return { ...(JSON.parse(storage().getItem(KEY) ?? "{}") as object) };
  } catch {
    return {};
  }
}

function linked(): Record<string, unknown> {
  const { code, style, rules } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  if (code === undefined) return {};
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    return { text: new TextDecoder().decode(bytes), style, rules };
  } catch {
    return {};
  }
}
