// A program in the address, after the `#`.
//
// Format 1 is `style=…&rules=…&code=…`, with the text in base64url. Format 2 puts `sum=…` before
// those, so that whatever is left of a link that was cut shows that it was.

import type { Program } from "./protocol.ts";

export interface Linked {
  /** Missing if none of it could be read. */
  text?: string;
  style?: string;
  rules?: string;
  isDamaged: boolean;
}

export function linkTo({ text, style, rules }: Program): string {
  const code = encoded(new TextEncoder().encode(text));
  return `${location.href.split("#")[0]}#${new URLSearchParams({ sum: checksum(code), style, rules, code })}`;
}

export function linked(hash: string): Linked {
  const { sum, code: typed, style, rules } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  if (typed === undefined) return { isDamaged: true };
  // A sentence that ends with the link may have left its punctuation there.
  const [, code = "", rest = ""] = /^([\w-]*)(.*)$/s.exec(typed) ?? [];
  const binary = atob(code.slice(0, code.length % 4 === 1 ? -1 : undefined).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
  const text = new TextDecoder().decode(bytes, { stream: true });
  const isWhole = sum === undefined ? encoded(new TextEncoder().encode(text)) === code && !/\w/.test(rest) : sum === checksum(code);
  return { text: text || isWhole ? text : undefined, style, rules, isDamaged: !isWhole };
}

function encoded(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** FNV-1a. */
function checksum(code: string): string {
  return ([...code].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x1000193), 0x811c9dc5) >>> 0).toString(36);
}
