// The program across reloads, and in a link.

import { FIRST_EXAMPLE } from "./examples.ts";
import type { Program } from "./protocol.ts";

const KEY = "slsfmt-playground";

/** The program of the link if there is one, and otherwise the one that was left here. */
export function load(): Program {
  const fields = { ...stored(), ...linked() };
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
  history.replaceState(null, "", location.href.split("#")[0]);
  try {
    localStorage.setItem(KEY, JSON.stringify(program));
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

function stored(): Record<string, unknown> {
  try {
    return { ...(JSON.parse(localStorage.getItem(KEY) ?? "{}") as object) };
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
